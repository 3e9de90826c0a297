"use strict";
// The nodes are in preorder, as in the library, so every pass is a loop.

const ROW = 54;
const BOX_HEIGHT = 26;
const GAP = 10;
const MARGIN = 20;
const OPEN_AT_ONCE = 5000; // nodes; more would make the page slow
const SMALLEST_FIRST_ZOOM = 0.6;

const byId = (id) => document.getElementById(id);
const view = byId("view");
const drawing = byId("tree");
const pieces = [...document.querySelectorAll("#source span")];
const nodeOf = new Map();
const nodes = readNodes();
const root = nodes[0];

let shown = [];
let lit = [];
let current = root;
let size = { width: 0, height: 0 };
let zoom = 1;

function readNodes() {
  const path = [];
  return [...drawing.querySelectorAll("[role=treeitem]")].map((element) => {
    const depth = element.getAttribute("aria-level") - 1;
    const { start, end } = element.dataset;
    const parent = path[depth - 1];
    const node = { element, depth, parent, start: +start, end: +end, children: [], open: false };
    parent?.children.push(node);
    path[depth] = node;
    nodeOf.set(element, node);
    return node;
  });
}

const shownChildren = (node) => (node.open ? node.children : []);

// Layout. An outline is a list from a subtree's lowest row up to its root; each entry plus the
// outline's shift is the edge of that row. Joining two costs only the rows that they share.

const edge = (outline, row) => outline.edges[outline.edges.length - 1 - row] + outline.shift;

function overlay(front, back) {
  const hidden = back.edges.length - front.edges.length;
  if (hidden <= 0) return front;
  front.edges.forEach((x, i) => (back.edges[hidden + i] = x + front.shift - back.shift));
  return back;
}

function placeChildren(node) {
  const children = shownChildren(node);
  let left = { edges: [], shift: 0 };
  let right = { edges: [], shift: 0 };
  let x = 0;
  for (const child of children) {
    const rows = Math.min(right.edges.length, child.left.edges.length);
    for (let row = 0; row < rows; row++) {
      x = Math.max(x, edge(right, row) + GAP - edge(child.left, row));
    }
    child.offset = x;
    child.left.shift += x;
    child.right.shift += x;
    left = overlay(left, child.left);
    right = overlay(child.right, right);
  }
  for (const child of children) child.offset -= x / 2;
  for (const [outline, side] of [[left, -1], [right, 1]]) {
    outline.shift -= x / 2;
    outline.edges.push((side * node.width) / 2 - outline.shift);
  }
  Object.assign(node, { left, right });
}

function layOut() {
  for (const node of shown) node.width ??= node.element.offsetWidth;
  for (let i = shown.length - 1; i >= 0; i--) placeChildren(shown[i]);
  const leftmost = root.left.edges.reduce((a, b) => Math.min(a, b)) + root.left.shift;
  const rightmost = root.right.edges.reduce((a, b) => Math.max(a, b)) + root.right.shift;
  for (const node of shown) {
    node.x = node.parent ? node.parent.x + node.offset : MARGIN - leftmost;
    node.y = MARGIN + node.depth * ROW;
  }
  size = { width: rightmost - leftmost + 2 * MARGIN, height: root.left.edges.length * ROW + MARGIN };
}

function draw() {
  for (const node of nodes) {
    const hidden = node !== root && (node.parent.element.hidden || !node.parent.open);
    if (node.element.hidden !== hidden) node.element.hidden = hidden;
  }
  shown = nodes.filter((node) => !node.element.hidden);
  layOut();
  let branches = "";
  for (const { element, parent, children, open, x, y, width } of shown) {
    element.style.left = `${x - width / 2}px`;
    element.style.top = `${y}px`;
    if (children.length > 0) element.setAttribute("aria-expanded", open);
    if (parent) branches += `M${parent.x} ${parent.y + BOX_HEIGHT}L${x} ${y}`;
  }
  byId("branches").setAttribute("d", branches);
  resize();
}

function resize() {
  for (const [element, scale] of [[drawing, 1], [byId("paper"), zoom]]) {
    element.style.width = `${size.width * scale}px`;
    element.style.height = `${size.height * scale}px`;
  }
  drawing.style.transform = `scale(${zoom})`;
}

// Scrolls so that a change moves the current node as little as it can.
function keepingPlace(change) {
  const before = current.element.getBoundingClientRect();
  change();
  const after = current.element.getBoundingClientRect();
  view.scrollBy(after.left - before.left, after.top - before.top);
}

function setZoom(wanted) {
  zoom = Math.min(Math.max(wanted, 0.02), 3);
  keepingPlace(resize);
}

const fittingZoom = () =>
  Math.min(1, (view.offsetWidth - 1) / size.width, (view.offsetHeight - 1) / size.height);

// The source

function firstPieceFrom(offset) {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (+pieces[middle].dataset.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function highlight(node) {
  for (const piece of lit) piece.classList.remove("lit");
  lit = node ? pieces.slice(firstPieceFrom(node.start), firstPieceFrom(node.end)) : [];
  for (const piece of lit) piece.classList.add("lit");
  lit[0]?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function revealNodeAt(offset) {
  const covering = nodes.filter((node) => node.start <= offset && offset < node.end);
  const deepest = covering.at(-1) ?? root;
  for (let node = deepest.parent; node; node = node.parent) node.open = true;
  draw();
  select(deepest);
}

// Actions

function select(node) {
  if (!node) return;
  current.element.removeAttribute("tabindex");
  current = node;
  node.element.tabIndex = 0;
  node.element.focus({ preventScroll: true });
  node.element.scrollIntoView({ block: "nearest", inline: "nearest" });
  highlight(node);
}

function toggle(node) {
  node.open = !node.open && node.children.length > 0;
  keepingPlace(draw);
}

// Opens the highest nodes first, until OPEN_AT_ONCE more are shown.
function openBelow(top) {
  const queue = [top];
  let opened = 0;
  for (const node of queue) {
    if (!node.open && opened < OPEN_AT_ONCE) {
      node.open = node.children.length > 0;
      opened += node.children.length;
    }
    for (const child of shownChildren(node)) queue.push(child);
  }
  keepingPlace(draw);
}

function collapseAll() {
  for (const node of nodes) node.open = node === root && node.children.length > 0;
  draw();
  select(root);
}

const zoomIn = () => setZoom(zoom * 1.25);
const zoomOut = () => setZoom(zoom / 1.25);
const fit = () => setZoom(fittingZoom());

const keys = new Map(Object.entries({
  ArrowDown: () => select(shown[shown.indexOf(current) + 1]),
  ArrowUp: () => select(shown[shown.indexOf(current) - 1]),
  ArrowRight: () => (current.open ? select(current.children[0]) : toggle(current)),
  ArrowLeft: () => (current.open ? toggle(current) : select(current.parent)),
  Home: () => select(root),
  End: () => select(shown.at(-1)),
  Enter: () => toggle(current),
  " ": () => toggle(current),
  "*": () => openBelow(current),
  "+": zoomIn,
  "-": zoomOut,
  0: fit,
}));

const nodeUnder = (event) => nodeOf.get(event.target.closest("[role=treeitem]"));

document.addEventListener("keydown", (event) => {
  const pressesButton = event.target.matches("button") && ["Enter", " "].includes(event.key);
  if (!keys.has(event.key) || pressesButton || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  keys.get(event.key)();
});
drawing.addEventListener("click", (event) => {
  const node = nodeUnder(event);
  if (!node) return;
  select(node);
  toggle(node);
});
// Not mouseover, which also fires when a key scrolls another node under a resting pointer.
let pointed;
drawing.addEventListener("mousemove", (event) => {
  const node = nodeUnder(event);
  if (node !== pointed) highlight(node);
  pointed = node;
});
byId("source")?.addEventListener("click", ({ target }) => {
  if (target.dataset.start) revealNodeAt(+target.dataset.start);
});
byId("expand").addEventListener("click", () => openBelow(root));
byId("collapse").addEventListener("click", collapseAll);
byId("smaller").addEventListener("click", zoomOut);
byId("larger").addEventListener("click", zoomIn);
byId("fit").addEventListener("click", fit);

openBelow(root);
setZoom(Math.max(fittingZoom(), SMALLEST_FIRST_ZOOM));
root.element.tabIndex = 0;
root.element.focus({ preventScroll: true });
root.element.scrollIntoView({ block: "nearest", inline: "center" });
