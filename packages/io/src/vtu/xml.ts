const notInXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escapeAttribute(text: string): string {
  return text
    .replace(notInXml, "\uFFFD")
    .replace(/[&<>"\t\n\r]/g, (c) => entities[c] ?? `&#${c.charCodeAt(0)};`);
}

/** An XML element. Attributes are escaped; children are markup already. */
export function element(
  tag: string,
  attributes: Record<string, string | number>,
  children: readonly string[] = [],
): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeAttribute(`${value}`)}"`);
  const opening = `<${tag}${pairs.join("")}`;
  return children.length > 0 ? `${opening}>\n${children.join("\n")}\n</${tag}>` : `${opening}/>`;
}
