package io.tillhouse.it.collection;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Receiver;
import org.junit.jupiter.api.Test;

/** Collections as an app that was written for Axra reads them. */
class AxraCollectionsIT extends CollectionStory {
  @Test
  void theApiGivesTheObjectOfTheEventWrittenAsJavaScriptWould() {
    app.put("/business/config", "{'webhookUrl':'%s'}", receiver.url()).expect(200);

    Answer collection =
        collect(BY_BANK + ",'metadata':{'x':'\\u001f','10':'b','2':'a'}").expect(201);

    Receiver.Received event = receiver.awaitCount(1).get(0);
    assertThat(event.body()).contains("{\"2\":\"a\",\"10\":\"b\",\"x\":\"\\u001f\"}");
    assertThat(app.get("/business/collections/" + collection.id()).expect(200).json())
        .isEqualTo(event.json().at("/data/object"))
        .isEqualTo(app.only("/business/collections").json());

    app.post("/collections/" + collection.id() + "/cancel").expect(200);
    assertThat(app.each("/business/collections?status=failed", "status")).containsExactly("failed");
    assertThat(app.list("/business/collections?status=pending")).isEmpty();
  }
}
