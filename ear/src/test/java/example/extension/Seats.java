package example.extension;

import io.tillhouse.payments.charge.ChargeOrder;
import io.tillhouse.payments.charge.Charges;
import io.tillhouse.payments.charge.Funding;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Fulfilment;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.problem.Problem;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;

/** The paid action: a seat that only one buyer can have. */
@ApplicationScoped
public class Seats implements Fulfilment {
  private static final String KIND = "seat";
  private static final Money PRICE = new Money(1800, "USD");

  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  DataSource database;

  @Inject Charges charges;

  public void createTable() {
    update(
        "create table if not exists seat (id varchar(99) primary key, sale varchar(99), state varchar(9))");
  }

  public Payment book(TenantId tenant, String seat, String token) {
    ChargeOrder order =
        new ChargeOrder(
            new Offer("Seat " + seat, PRICE, new Goods(KIND, seat)),
            new Funding(token, null, null, false, null),
            new Buyer("u1", "u1@example.com", null),
            true,
            Labels.of(seat, null, Map.of("hall", "north")));
    return charges.charge(tenant, order, WorkBegun.UNRECORDED);
  }

  public String stateOf(TenantId tenant, String seat) {
    try (Connection connection = database.getConnection();
        PreparedStatement query =
            connection.prepareStatement("select state from seat where id = ?")) {
      query.setString(1, tenant.value() + seat);
      ResultSet row = query.executeQuery();
      return row.next() ? row.getString(1) : "free";
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void reserve(Sale sale) {
    if (!stateOf(sale.tenant(), sale.goods().id()).equals("free")) {
      throw new Refusal(new Problem(409, "seat_taken", "The seat is taken.", "seat", null, null));
    }
    update(
        "insert into seat values (?, ?, 'reserved')",
        sale.tenant().value() + sale.goods().id(),
        sale.id());
  }

  @Override
  public void fulfil(Sale sale, String paymentId) {
    update("update seat set state = 'assigned' where sale = ? and state = 'reserved'", sale.id());
  }

  @Override
  public void reveal(Sale sale) {
    update("update seat set state = 'booked' where sale = ? and state = 'assigned'", sale.id());
  }

  @Override
  public void undo(Sale sale) {
    update("delete from seat where sale = ?", sale.id());
  }

  @Override
  public boolean isDelivered(Sale sale, String paymentId) {
    return update("update seat set state = state where sale = ? and state = 'booked'", sale.id())
        == 1;
  }

  private int update(String sql, String... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      return statement.executeUpdate();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
