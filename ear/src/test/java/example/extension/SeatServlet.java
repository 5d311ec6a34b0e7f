package example.extension;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The paid action's route. It asks for no key, and only a test ever deploys it. */
@WebServlet("/seats")
public class SeatServlet extends HttpServlet {
  @Inject Seats seats;

  @Override
  public void init() {
    seats.createTable();
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.getWriter().print(seats.stateOf(tenantOf(request), request.getParameter("seat")));
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      Payment payment =
          seats.book(
              tenantOf(request), request.getParameter("seat"), request.getParameter("token"));
      response
          .getWriter()
          .printf(
              "%s %s %d of %d by %s",
              payment.id(),
              payment.status(),
              payment.captured().amount(),
              payment.price().amount(),
              payment.view().provider());
    } catch (Refusal refusal) {
      response.getWriter().print(refusal.problem().status() + " " + refusal.problem().code());
    }
  }

  private static TenantId tenantOf(HttpServletRequest request) {
    return new TenantId(request.getParameter("tenant"));
  }
}
