import { FormatError } from "@/lib/formats/types.ts";

const SHARPNESS = 3;
/** The largest canvas that every browser will make. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 16_000_000;

/** Paints an exported SVG, on white and in the canvas's own font. */
export async function pngOf(svg: string): Promise<Blob> {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const style = picture.ownerDocument.createElementNS(picture.namespaceURI, "style");
  style.textContent = (await Promise.all(fontFacesNamedIn(svg).map(embed))).join("\n");
  picture.prepend(style);

  const image = new Image();
  image.src = await dataUrlOf(new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" }));
  await image.decode();

  const { width, height } = image;
  const scale = Math.min(SHARPNESS, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, width * scale);
  canvas.height = Math.max(1, height * scale);
  const context = canvas.getContext("2d");
  if (context) {
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png")));
  if (!png) throw new FormatError("This browser cannot paint a picture so large. Export SVG instead.");
  return png;
}

function fontFacesNamedIn(svg: string): CSSFontFaceRule[] {
  return [...document.styleSheets]
    .filter(({ href }) => href === null || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter((rule) => svg.includes(rule.style.getPropertyValue("font-family").replace(/["']/g, "")));
}

/** A picture cannot fetch anything, so its fonts have to be inside it. Offline, it falls back to another serif. */
async function embed(face: CSSFontFaceRule): Promise<string> {
  const address = /url\("?([^")]+)/.exec(face.style.getPropertyValue("src"))?.[1];
  if (!address) return "";
  const response = await fetch(new URL(address, face.parentStyleSheet?.href ?? location.href)).catch(() => null);
  if (!response?.ok) return "";
  return face.cssText.replace(/src:[^;]+/, `src: url("${await dataUrlOf(await response.blob())}")`);
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
