package io.tillhouse.api.catalog;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.RequiredIdempotencyKey;
import io.tillhouse.api.http.StatusQuery;
import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.ArticlePublisher;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Articles that an author pays to publish. */
@Path("articles")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Catalog")
public class ArticlesResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject ArticlePublisher publisher;
  @Inject Articles articles;

  @POST
  @Operation(
      summary = "Pay for an article and publish it",
      description = "202 if the payment has not ended yet.")
  @APIResponseSchema(value = ArticleView.class, responseCode = "201")
  public Response publish(@BeanParam RequiredIdempotencyKey key, NewArticle request) {
    key.check();
    return idempotent.inSteps(
        begun -> answer(publisher.publish(context.tenant(), request, begun)),
        id -> answer(publisher.outcomeOf(context.tenant(), id)));
  }

  @GET
  @Operation(summary = "List the published articles")
  public Page<ArticleView> list(@BeanParam StatusQuery query) {
    return articles.list(context.tenant(), query.pageRequest()).map(Article::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an article")
  public ArticleView get(@PathParam("id") String id) {
    return articles.get(context.tenant(), id).view();
  }

  private static Response answer(Article article) {
    ArticleView view = article.view();
    return Response.status(
            view.status() == Article.Status.PENDING
                ? Response.Status.ACCEPTED
                : Response.Status.CREATED)
        .entity(view)
        .build();
  }
}
