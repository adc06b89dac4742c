import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { SaveButton } from "./save.tsx";

interface Drawn {
  draw(): Element;
  /** It is drawn again when any of these changes. */
  readonly of: readonly unknown[];
}

/** Pixels of a PNG file for each of the page. */
const PRINT = 3;

export function Drawing({ draw, of }: Drawn): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const last = useRef<readonly unknown[]>(undefined);
  useEffect(() => {
    if (of.length === last.current?.length && of.every((part, k) => part === last.current?.[k])) return;
    last.current = of;
    holder.current?.replaceChildren(draw());
  });
  return <div class="drawing" ref={holder} />;
}

export function Figure({
  title,
  name,
  draw,
  of,
  children,
}: Drawn & { title: string; name: string; children?: ComponentChildren }): JSX.Element {
  return (
    <figure class="card">
      <figcaption class="tools">
        <h3>{title}</h3>
        <FigureExports name={name} what={title} draw={draw} />
      </figcaption>
      <Drawing draw={draw} of={of} />
      {children}
    </figure>
  );
}

/** The files are dark on white, whatever the page is. */
export function FigureExports({
  name,
  what,
  draw,
  isStale,
}: Pick<Drawn, "draw"> & { name: string; what: string; isStale?: boolean }): JSX.Element {
  return (
    <span class="buttons exports" inert={isStale}>
      <SaveButton
        label="SVG"
        what={what}
        name={`${name}.svg`}
        make={() => new XMLSerializer().serializeToString(draw())}
      />
      <SaveButton label="PNG" what={what} name={`${name}.png`} make={() => pngOf(draw())} />
    </span>
  );
}

async function pngOf(svg: Element): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }),
  );
  await image.decode();
  const canvas = new OffscreenCanvas(PRINT * image.width, PRINT * image.height);
  const context = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
