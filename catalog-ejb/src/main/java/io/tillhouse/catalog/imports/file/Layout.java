package io.tillhouse.catalog.imports.file;

import static io.tillhouse.catalog.imports.file.Column.CURRENCY;
import static io.tillhouse.catalog.imports.file.Column.CUSTOMER_ID;
import static io.tillhouse.catalog.imports.file.Column.DESCRIPTION;
import static io.tillhouse.catalog.imports.file.Column.EMAIL;
import static io.tillhouse.catalog.imports.file.Column.FAMILY_NAME;
import static io.tillhouse.catalog.imports.file.Column.GIVEN_NAME;
import static io.tillhouse.catalog.imports.file.Column.ID;
import static io.tillhouse.catalog.imports.file.Column.KIND;
import static io.tillhouse.catalog.imports.file.Column.NAME;
import static io.tillhouse.catalog.imports.file.Column.PRICE;
import static io.tillhouse.catalog.imports.file.Column.PRODUCT_ID;
import static io.tillhouse.catalog.imports.file.Column.PUBLISHED;
import static io.tillhouse.catalog.imports.file.Column.PURCHASED_AT;
import static io.tillhouse.catalog.imports.file.Column.TITLE;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns of one kind of file, with the headings that each goes by. If a file has two of a
 * column's headings, the one that is listed first is read.
 */
public enum Layout {
  CUSTOMERS(
      "email, or id with a name",
      Map.of(
          ID,
          "id " + Headings.CUSTOMER_ID,
          EMAIL,
          Headings.EMAIL,
          NAME,
          "name displayname nom nombre 名前 " + Headings.CUSTOMER_NAME,
          GIVEN_NAME,
          "givenname firstname forename vorname 名",
          FAMILY_NAME,
          "familyname lastname surname nachname 姓")),
  PRODUCTS(
      "id, with title, price and currency",
      Map.of(
          ID, "id " + Headings.PRODUCT_ID + " code",
          TITLE,
              "title producttitle productname name itemname coursetitle coursename titel"
                  + " タイトル 商品名 講座名 コース名 品名 名称",
          // "amount" is left out, because the API and most exports give it in minor units.
          PRICE, "price unitprice listprice preis prix precio 価格 販売価格 単価 税込価格 値段",
          CURRENCY, "currency currencycode wahrung devise moneda 通貨 通貨コード",
          KIND, "kind type producttype 種類 種別",
          DESCRIPTION, "description productdescription beschreibung 説明 商品説明",
          PUBLISHED, "published 公開")),
  PURCHASES(
      "product_id, with customer_id or email",
      Map.of(
          CUSTOMER_ID, Headings.CUSTOMER_ID + " customer",
          EMAIL, Headings.EMAIL,
          NAME, Headings.CUSTOMER_NAME,
          PRODUCT_ID, Headings.PRODUCT_ID + " product course",
          PURCHASED_AT,
              "purchasedat purchasedon purchasedate datepurchased dateofpurchase purchased orderdate"
                  + " enrolledat enrollmentdate date createdat kaufdatum datum"
                  + " 購入日時 購入日 注文日時 注文日 申込日 日付"));

  private static final class Headings {
    static final String CUSTOMER_ID =
        "customerid userid studentid memberid customernumber customerno kundennummer"
            + " 顧客id 会員id ユーザーid 受講者id 顧客番号 会員番号 顧客コード";
    static final String CUSTOMER_NAME = "customername fullname studentname 氏名 お名前 顧客名";
    static final String EMAIL =
        "email emailaddress customeremail studentemail useremail mail mailaddress emailadresse"
            + " courriel メールアドレス eメールアドレス メール eメール";
    static final String PRODUCT_ID =
        "productid courseid itemid sku productcode artikelnummer"
            + " 商品id 講座id コースid 商品コード 商品番号 品番";
  }

  private final String needs;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<Column, List<String>> headings = new EnumMap<>(Column.class);

  Layout(String needs, Map<Column, String> names) {
    this.needs = needs;
    names.forEach((column, text) -> headings.put(column, List.of(text.split(" "))));
  }

  Map<Column, List<String>> headings() {
    return Collections.unmodifiableMap(headings);
  }

  /** The columns that a header must have, in words. */
  String needs() {
    return needs;
  }

  /** Few columns are required, because a file may change just one field of stored rows. */
  boolean isMetBy(Set<Column> found) {
    return switch (this) {
      case CUSTOMERS -> found.contains(EMAIL) || (found.contains(ID) && found.size() > 1);
      case PRODUCTS -> found.contains(ID) && found.size() > 1;
      case PURCHASES ->
          found.contains(PRODUCT_ID) && (found.contains(CUSTOMER_ID) || found.contains(EMAIL));
    };
  }
}
