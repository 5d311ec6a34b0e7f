package io.tillhouse.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.it.app.Answer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes a released document in one place, to show which changes the comparison notices. */
class OpenApiChangesTest {
  private static final String SCHEMAS = "/components/schemas/";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /paths                                    | /refunds     |           | /refunds is gone
          /paths/~1payments                         | post         |           | /payments post is gone
          /paths/~1payments/post                    | requestBody  |           | body application/json is gone
          /paths/~1payments/post/responses          | 202          |           | 202 is gone
          /paths/~1payments/post/responses/402      | x-codes      | []        | "card_declined" is gone
          /paths/~1payments/get                     | parameters   | []        | query:status is gone
          /paths/~1payments/get/parameters/0        | required     | true      | now requires "query:
          /paths/~1health/get                       | security     | [{}]      | now needs a key
          /webhooks                                 | goods.release |          | goods.release is gone
          #PaymentView/properties                   | fee_amount   |           | fee_amount is gone
          #CardSummary/properties                   | last4        |           | card last4 is gone
          #PaymentView/properties/amount            | type         | "string"  | amount is no longer of type
          #PaymentView                              | required     | ["id"]    | always had: "amount" is gone
          #PaymentStatus                            | enum         | ["done"]  | "completed" is gone
          #NewPayment/properties                    | save_card    |           | save_card is gone
          #NewPayment                               | required     | ["tip"]   | now requires "tip"
          #Buyer/properties/id                      | maxLength    | 40        | id has a tighter maxLength
          #PaystackSettings/properties              | secret_key   |           | secret_key is gone
          """)
  void aChangeThatBreaksAnAppIsNamed(String at, String field, String value, String told)
      throws IOException {
    assertThat(breaksOf(at, field, value)).anySatisfy(line -> assertThat(line).contains(told));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /paths                       | /orders   | {"get":{}}
          /paths/~1payments/post       | summary   | "Other words"
          #PaymentView/properties      | order_id  | {"type":"string"}
          #NewPayment/properties       | coupon    | {"type":"string"}
          #Buyer                       | required  | ["id"]
          #Buyer/properties/id         | maxLength | 500
          """)
  void anAdditionOrALooserDemandBreaksNothing(String at, String field, String value)
      throws IOException {
    assertThat(breaksOf(at, field, value)).isEmpty();
  }

  private static List<String> breaksOf(String at, String field, String value) throws IOException {
    JsonNode released = new Release("e98da16").json("openapi.json");
    JsonNode changed = released.deepCopy();
    ObjectNode parent = (ObjectNode) changed.at(at.replace("#", SCHEMAS));
    if (value == null) {
      parent.remove(field);
    } else {
      parent.set(field, Answer.parse(value));
    }
    return OpenApiChanges.breaking(released, changed);
  }
}
