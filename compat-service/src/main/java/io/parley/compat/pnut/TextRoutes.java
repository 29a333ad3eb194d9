package io.parley.compat.pnut;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.parley.compat.http.Reply;
import io.parley.text.RichText;
import io.smallrye.mutiny.Uni;

final class TextRoutes {
    /** pnut's reference has the three lists beside the text, and its change log has them in {@code entities}. */
    private record Processed(
            String text,
            String html,
            PnutContent.Marked entities,
            @JsonUnwrapped PnutContent.Marked lists) {}

    private TextRoutes() {}

    static void addTo(Pnut.Table table) {
        table.add("POST text/process", TextRoutes::process);
    }

    private static Uni<Reply> process(PnutCall call) {
        call.request().caller().requireToken();
        return call.nativeApi()
                .messages("text", "process")
                .with("object_type", call.query().text("object_type").orElse("post"))
                .post(call.request().input().as(PnutSubmission.class).toNative())
                .map(answer -> call.show(
                        processed(answer.as(RichText.class), call.viewer().version())));
    }

    private static Processed processed(RichText rich, Version version) {
        PnutContent.Marked entities = PnutContent.marked(rich.entities(), version);
        return new Processed(rich.text(), rich.html(), entities, entities);
    }
}
