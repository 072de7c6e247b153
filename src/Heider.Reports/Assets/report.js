// @ts-check
"use strict";

/**
 * @typedef {{name: string, first: number, nodes: number, start: number, length: number}} Band
 * @typedef {{bands: Band[], positive: number[], negative: number[], directed: boolean, order: number[] | null}} Matrix
 * @typedef {string | number | null} Value
 * @typedef {{keyword: string | null, searched: boolean, ranks: boolean, unit: string, values: Value[]}} Column
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{figures: Record<string, Matrix | null>, columns?: Column[]}} */
const data = JSON.parse(byId("data").textContent ?? "");

/**
 * What lies at a point of the matrix.
 * @param {Matrix} matrix
 * @param {DOMPoint} point
 */
function describe(matrix, point) {
  const { bands, directed, order } = matrix;
  const places = [point.y, point.x];
  const [r, s] = places.map((at) => bands.findIndex((band) => at >= band.start && at < band.start + band.length));
  if (r < 0 || s < 0) return "";

  const lines = [];
  const labels = data.columns?.[0].values;
  if (order && labels) {
    const names = [bands[r], bands[s]].map((band, i) =>
      labels[order[band.first + Math.floor(((places[i] - band.start) / band.length) * band.nodes)]]);
    lines.push([...new Set(names)].join(directed ? " to " : " and "));
  }
  const pairs = bands[r].nodes * (r === s ? (bands[r].nodes - 1) / (directed ? 1 : 2) : bands[s].nodes);
  const [from, to] = [bands[r].name, bands[s].name];
  const where = r === s ? `Inside ${from}` : directed ? `From ${from} to ${to}` : `Between ${from} and ${to}`;
  const cell = r * bands.length + s;
  const ties = `${matrix.positive[cell]} positive and ${matrix.negative[cell]} negative ${directed ? "arcs" : "links"}`;
  lines.push(`${where}: ${ties} among ${pairs} ${directed ? "ordered " : ""}pairs`);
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

/** @param {Column[]} columns */
function setUpNodes(columns) {
  const search = /** @type {HTMLInputElement} */ (byId("search"));
  const labels = columns[0].values;
  const groups = columns.find((column) => column.keyword)?.values;
  const [positive, negative] = columns.slice(-2).map((column) => column.values);
  const degrees = labels.map((_, node) => Number(positive[node]) + Number(negative[node]));
  const group = (/** @type {number} */ node) => Number(groups?.[node] ?? 0);
  const ranks = columns.find((column) => column.ranks)?.values;
  const rank = (/** @type {number} */ node) => Number(ranks?.[node] ?? 0);
  const nodes = [...labels.keys()].sort((a, b) => rank(b) - rank(a) || group(a) - group(b) || degrees[b] - degrees[a]);
  let limit = 0;

  /** @param {number} rows */
  function show(rows) {
    limit = rows;
    const query = search.value.trim().toLowerCase();
    const [, keyword, number] = /^([a-z]+)\s*(\d+)$/.exec(query) ?? [];
    const asked = columns.find((column) => column.keyword === keyword);
    const label = (/** @type {number} */ node) => String(labels[node]).toLowerCase();
    const known = columns.find((column) => column.searched)?.values;
    const members = nodes.filter((node) => known && String(known[node]).toLowerCase() === query);
    const named = nodes.filter((node) => asked?.values[node] === Number(number) || label(node).includes(query));
    const found = members.length > 0 ? [...new Set([...members, ...named.filter((node) => label(node) === query)])] : named;
    found.sort((a, b) => Number(label(b) === query) - Number(label(a) === query));
    byId("nodes").replaceChildren(...found.slice(0, limit).map((node) => {
      const row = document.createElement("tr");
      row.title = String(labels[node]);
      for (const { values, unit } of columns) {
        row.insertCell().textContent = values[node] === null ? "-" : values[node] + unit;
      }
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
