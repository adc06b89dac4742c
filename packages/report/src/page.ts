import { type Html, html } from "./html.ts";
import { style } from "./style.ts";

/** A whole page, which has no scripts and fetches nothing. */
export function page(title: string, body: Html): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Isochor: ${title[0].toLowerCase()}${title.slice(1)}</title>
<style>${style}</style>
</head>
<body>
<h1>${title}</h1>
${body}
</body>
</html>
`.text;
}
