// @ts-check
"use strict";

/**
 * @typedef {{name: string, first: number, nodes: number, start: number, length: number}} Band
 * @typedef {{bands: Band[], whole: number, positive: number[], negative: number[], order: number[] | null}} Matrix
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{figures: Record<string, Matrix | null>, columns?: (string | number)[][]}} */
const data = JSON.parse(byId("data").textContent ?? "");

/**
 * What lies at a point of the matrix.
 * @param {Matrix} matrix
 * @param {DOMPoint} point
 */
function describe(matrix, point) {
  const { bands, order } = matrix;
  const places = [point.y, point.x];
  const [r, s] = places.map((at) => bands.findIndex((band) => at >= band.start && at < band.start + band.length));
  if (r < 0 || s < 0) return "";

  const lines = [];
  const labels = data.columns?.[0];
  if (order && labels) {
    const names = [bands[r], bands[s]].map((band, i) =>
      labels[order[band.first + Math.floor(((places[i] - band.start) / band.length) * band.nodes)]]);
    lines.push([...new Set(names)].join(" and "));
  }
  const pairs = r === s ? (bands[r].nodes * (bands[r].nodes - 1)) / 2 : bands[r].nodes * bands[s].nodes;
  const where = r !== s ? `Between blocks ${bands[r].name} and ${bands[s].name}`
    : `${r < matrix.whole ? "Inside block" : "Among blocks"} ${bands[r].name}`;
  const cell = r * bands.length + s;
  lines.push(`${where}: ${matrix.positive[cell]} positive and ${matrix.negative[cell]} negative links among ${pairs} pairs`);
  return lines.join("\n");
}

/**
 * @param {PointerEvent} event
 * @param {string} text
 */
function showTip(event, text) {
  const tip = byId("tip");
  tip.textContent = text;
  tip.hidden = !text;
  tip.style.left = "0";
  tip.style.left = `${Math.max(4, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20))}px`;
  tip.style.top = `${Math.max(4, event.clientY - tip.offsetHeight - 12)}px`;
}

/**
 * Saves a figure. The PNG has four pixels for each unit, which is over 300 dpi at a page's width.
 * @param {SVGSVGElement} svg
 * @param {string} name
 * @param {string} kind
 */
async function save(svg, name, kind) {
  const link = document.createElement("a");
  link.download = `${name}.${kind}`;
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
  if (kind === "png") {
    const image = new Image();
    image.src = link.href;
    await image.decode();
    const canvas = document.createElement("canvas");
    canvas.width = 4 * image.width;
    canvas.height = 4 * image.height;
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    link.href = URL.createObjectURL(await new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject()))));
  }
  link.click();
}

/** @param {HTMLElement} figure */
function setUpFigure(figure) {
  const name = figure.dataset.name ?? "";
  const svg = /** @type {SVGSVGElement} */ (figure.querySelector("svg"));
  const plot = /** @type {SVGGElement | null} */ (svg.querySelector(".plot"));
  const matrix = data.figures[name];
  for (const button of figure.querySelectorAll("button")) {
    button.onclick = () => save(svg, name, button.dataset.save ?? "");
  }
  if (plot && matrix) {
    svg.onpointermove = svg.onpointerdown = (event) =>
      showTip(event, describe(matrix, new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.getScreenCTM()?.inverse())));
    svg.onpointerleave = (event) => event.pointerType === "mouse" && showTip(event, "");
  }
}

/** @param {(string | number)[][]} columns */
function setUpNodes(columns) {
  const search = /** @type {HTMLInputElement} */ (byId("search"));
  const [labels, blocks] = columns;
  const degree = (/** @type {number} */ node) => columns.slice(-2).reduce((sum, column) => sum + Number(column[node]), 0);
  const degrees = labels.map((_, node) => degree(node));
  const nodes = [...labels.keys()].sort((a, b) => Number(blocks[a]) - Number(blocks[b]) || degrees[b] - degrees[a]);
  let limit = 0;

  /** @param {number} rows */
  function show(rows) {
    limit = rows;
    const query = search.value.trim().toLowerCase();
    const block = /^block\s*(\d+)$/.exec(query);
    const label = (/** @type {number} */ node) => String(labels[node]).toLowerCase();
    const found = nodes.filter((node) => (block && blocks[node] === Number(block[1])) || label(node).includes(query));
    found.sort((a, b) => Number(label(b) === query) - Number(label(a) === query));
    byId("nodes").replaceChildren(...found.slice(0, limit).map((node) => {
      const row = document.createElement("tr");
      row.title = String(labels[node]);
      for (const column of columns) row.insertCell().textContent = String(column[node]);
      return row;
    }));
    byId("found").textContent = `Showing ${Math.min(limit, found.length)} of ${found.length}.`;
    byId("more").hidden = found.length <= limit;
  }
  search.oninput = () => show(20);
  byId("more").onclick = () => show(limit + 200);
  show(20);
}

document.querySelectorAll("figure").forEach(setUpFigure);
addEventListener("scroll", () => (byId("tip").hidden = true));
if (data.columns) setUpNodes(data.columns);
