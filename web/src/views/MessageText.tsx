import type { ComponentChild } from "preact";
import type { Message } from "../api/types";
import { me } from "../state/people";

/** Built from the text and its entities, so no HTML from anybody is ever parsed. */
export function MessageText({ message }: { message: Message }) {
  const codePoints = [...(message.text ?? "")];
  const between = (from: number, to?: number) => codePoints.slice(from, to).join("");
  const spans = [
    ...message.entities.mentions,
    ...message.entities.links.filter(({ url }) => /^(https?|mailto):/i.test(url)),
  ];

  const pieces: ComponentChild[] = [];
  let end = 0;
  for (const span of spans.sort((a, b) => a.pos - b.pos)) {
    if (!(span.pos >= end)) continue;
    const text = between(span.pos, span.pos + span.len);
    pieces.push(
      between(end, span.pos),
      "url" in span ? (
        <a href={span.url} target="_blank" rel="noopener noreferrer nofollow">
          {text}
        </a>
      ) : (
        <span class={span.id === me.value?.id ? "mention mine" : "mention"}>{text}</span>
      ),
    );
    end = span.pos + span.len;
  }
  return (
    <p class="text" dir="auto">
      {pieces}
      {between(end)}
    </p>
  );
}
