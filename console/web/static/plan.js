// The world from above. Drawing is in metres, with y up.
import { $, cellsOf, element, spoken, toast, yawOf } from "./dom.js";
import { distanceTo, furnitureOf, peopleOf, roomsOf, thingsOf, withoutFurniture } from "./household.js";
import { Labels, SIDES } from "./labels.js";

const COLOURS = { floor: [36, 44, 62], wall: [104, 118, 150], warm: "#ffc45e", cool: "#7db4ff", good: "#6fd6a0", ink: "#e9ecf4" };
const ROOM_TINTS = ["#7db4ff0f", "#ffc45e0d", "#6fd6a00d", "#f2a0c80d"];
const TRAIL = 400; // points
const ROOMY = 35; // pixels for a metre, below which marks are smaller, and furniture is named only on itself
const CRAMPED = 20; // the same, below which only people, places and what is carried are named

const personRadius = (scale) => Math.max(0.24 * scale, 7);
const thingRadius = ({ size }, scale) => Math.max((Math.max(size[0], size[1]) / 2) * scale, scale < ROOMY ? 3 : 4);
const sameName = (one, other) => spoken(one.name).toLowerCase() === spoken(other.name).toLowerCase();
const plainPlaces = (world) => world.places.filter((place) => !roomsOf(world).some((room) => sameName(room, place)));

function bitmap(columns, rows, colourOf) {
  const image = new ImageData(columns, rows);
  for (let index = 0; index < columns * rows; index++) image.data.set(colourOf(index), 4 * index);
  const canvas = element("canvas", { width: columns, height: rows });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

/** The map's picture, and the bounds of what is known on it. */
function floorOf(grid, world) {
  const [cells, columns, size] = [withoutFurniture(cellsOf(grid), grid, world), grid.column_count, grid.cell_size.x];
  const [{ x, y }, yaw] = [grid.pose.position, yawOf(grid.pose.orientation)];
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  const image = bitmap(columns, cells.length / columns, (index) => {
    if (cells[index] === 255) return [0, 0, 0, 0];
    const [along, up] = [(index % columns) * size, Math.floor(index / columns) * size];
    [x + along * Math.cos(yaw) - up * Math.sin(yaw), y + along * Math.sin(yaw) + up * Math.cos(yaw)].forEach((value, axis) => {
      bounds[axis] = Math.min(bounds[axis], value);
      bounds[axis + 2] = Math.max(bounds[axis + 2], value + size);
    });
    return [...(cells[index] ? COLOURS.wall : COLOURS.floor), 255];
  });
  return { image, x, y, yaw, size, bounds };
}

/** In the order in which they matter, since those that find no room are left out. */
function writeNames(labels, { world, robot, people, things }, scale, pixel) {
  const square = (radius) => ({ gap: [radius + 1, radius + 1] });
  const robotRadius = Math.max((world.outline[0] + world.outline[2]) * scale, 7);
  labels.avoid(pixel(robot.x, robot.y), robotRadius);
  for (const { x, y } of people) labels.avoid(pixel(x, y), personRadius(scale));
  for (const thing of things) labels.avoid(pixel(thing.x, thing.y), thingRadius(thing, scale));
  for (const { label, x, y, absent } of people) labels.put(label, absent ? "place" : "person", pixel(x, y), square(personRadius(scale) + 1));
  for (const thing of things.filter(({ holder }) => holder)) {
    const put = (radius) => labels.put(thing.label, "held", pixel(thing.x, thing.y), square(radius));
    put(thingRadius(thing, scale)) || put(robotRadius + 6);
  }
  for (const room of roomsOf(world)) {
    const middle = [0, 1].map((axis) => room.corners.reduce((sum, corner) => sum + corner[axis] / room.corners.length, 0));
    const point = world.places.find((place) => sameName(room, place))?.at ?? middle;
    labels.put(spoken(room.name), "room", pixel(...point), { gap: [16, 16], sides: [SIDES.on, SIDES.below, SIDES.above, SIDES.left, SIDES.right] });
  }
  for (const { name, at } of plainPlaces(world)) labels.put(name, "place", pixel(...at), { gap: [6, 0.2 * scale + 2] });
  if (world.dock.length) labels.put("dock", "dock", pixel(...world.dock), { ...square(0.26 * scale), sides: [SIDES.below, SIDES.above] });
  if (scale < CRAMPED) return;
  for (const thing of things.filter(({ holder }) => !holder)) labels.put(thing.label, "thing", pixel(thing.x, thing.y), square(thingRadius(thing, scale)));
  for (const { name, shape: [x, y, long, wide, radius] } of furnitureOf(world)) {
    const gap = [(long + radius) * scale, (wide + radius) * scale];
    const put = (keys) => labels.put(spoken(name), "furniture", pixel(x, y), keys);
    const sides = [0, 1, -1].map((way) => (gap[0] < gap[1] ? [0, way] : [way, 0]));
    const length = 2 * Math.max(...gap);
    const inside = (share) => put({ sides: share < 1 ? sides.slice(1) : [SIDES.on], gap: [6, 6], upright: gap[0] < gap[1], longest: share * length + 4 });
    inside(1) || inside(0.45) || (scale >= ROOMY && put({ gap }));
  }
}

/** What is under the pointer, for whatever has no label. */
function describe({ x, y }, link, slack) {
  const people = peopleOf(link);
  const near = (radius) => (one) => Math.hypot(one.x - x, one.y - y) < radius + slack;
  const lines = [
    ...people.filter(near(0.2)).map(({ label, about }) => [label || "someone", about].filter(Boolean).join(": ")),
    ...thingsOf(link, people).filter(near(0.03)).map(({ label }) => label || "something"),
    ...furnitureOf(link.latest["/thymos/world"] ?? {}).filter(({ shape }) => distanceTo(shape, x, y) < 0).map(({ name }) => spoken(name)),
  ];
  return lines.slice(0, 8).join("\n");
}

export function showPlan(link) {
  const canvas = $("plan");
  const pen = canvas.getContext("2d");
  let [floor, hills, pin, trail, zoom, queued] = [null, null, null, [], 1, false];
  const robot = () => link.latest["/tf"]?.translation ?? { x: 0, y: 0 };

  /** Pixels for a metre, and the point in the middle. Zoomed in, it follows the robot. */
  function view() {
    const [left, bottom, right, top] = floor.bounds;
    const scale = 0.97 * zoom * Math.min(canvas.clientWidth / (right - left), canvas.clientHeight / (top - bottom));
    const between = (middle, own) => own + (middle - own) / zoom ** 2;
    return { scale, x: between((left + right) / 2, robot().x), y: between((bottom + top) / 2, robot().y) };
  }

  function at(x, y, yaw, paint) {
    pen.save();
    pen.translate(x, y);
    pen.rotate(yaw);
    pen.beginPath();
    paint();
    pen.restore();
  }

  function draw() {
    queued = false;
    const world = link.latest["/thymos/world"];
    if (!floor || !world || canvas.hidden) return;
    const [{ scale, x, y }, ratio] = [view(), devicePixelRatio];
    const px = 1 / scale;
    [canvas.width, canvas.height] = [canvas.clientWidth * ratio, canvas.clientHeight * ratio];
    pen.setTransform(ratio * scale, 0, 0, -ratio * scale, canvas.width / 2 - ratio * scale * x, canvas.height / 2 + ratio * scale * y);
    pen.lineCap = pen.lineJoin = "round";
    const fill = (colour) => ((pen.fillStyle = colour), pen.fill());
    const stroke = (colour, width) => (Object.assign(pen, { strokeStyle: colour, lineWidth: width * px }), pen.stroke());
    const disc = (radius) => pen.arc(0, 0, radius, 0, 7);
    const rounded = (long, wide, radius) => pen.roundRect(-long - radius, -wide - radius, 2 * (long + radius), 2 * (wide + radius), radius);
    const line = (points) => points.forEach((point) => pen.lineTo(point.x, point.y));
    const people = peopleOf(link);
    const things = thingsOf(link, people);

    at(floor.x, floor.y, floor.yaw, () => {
      pen.imageSmoothingEnabled = scale * floor.size < 1;
      pen.drawImage(floor.image, 0, 0, floor.image.width * floor.size, floor.image.height * floor.size);
    });
    if (hills) {
      const [left, bottom, right, top] = world.terrain.bounds;
      pen.drawImage(hills, left, bottom, right - left, top - bottom);
    }
    roomsOf(world).forEach(({ corners }, index) => at(0, 0, 0, () => (corners.forEach((corner) => pen.lineTo(...corner)), fill(ROOM_TINTS[index % ROOM_TINTS.length]))));
    for (const { shape } of furnitureOf(world)) at(shape[0], shape[1], 0, () => (rounded(...shape.slice(2)), fill("#463f3c"), stroke("#7d6f5c", 1)));
    for (const { shape } of world.drops ?? []) at(shape[0], shape[1], 0, () => (rounded(...shape.slice(2)), fill("#05060a"), stroke("#c9a227", 1)));
    for (const { shape } of world.obstacles) at(shape[0], shape[1], 0, () => (rounded(...shape.slice(2)), fill("#8c7a62")));
    if (world.dock.length) at(...world.dock, () => (pen.roundRect(0.1, -0.2, 0.14, 0.4, 0.04), fill(COLOURS.good)));
    at(0, 0, 0, () => (line(trail), stroke("#ffc45e40", 2)));
    const scan = link.latest["/scan"];
    if (scan) {
      at(scan.pose.position.x, scan.pose.position.y, yawOf(scan.pose.orientation) + scan.start_angle, () => {
        const step = (scan.end_angle - scan.start_angle) / (scan.ranges.length - 1);
        const hits = scan.ranges.map((range, ray) => ({ x: range * Math.cos(ray * step), y: range * Math.sin(ray * step) }));
        line([{ x: 0, y: 0 }, ...hits]);
        fill("#7db4ff14");
        pen.fillStyle = COLOURS.cool;
        for (const hit of hits) pen.fillRect(hit.x - px, hit.y - px, 2 * px, 2 * px);
      });
    }
    const path = (link.latest["/path"]?.poses ?? []).map((pose) => pose.position);
    at(0, 0, 0, () => (line(path), pen.setLineDash([px, 7 * px]), stroke(COLOURS.warm, 3)));
    if (path.length) at(path.at(-1).x, path.at(-1).y, 0, () => (disc(6 * px), stroke(COLOURS.warm, 2)));
    for (const { at: [left, up] } of plainPlaces(world)) at(left, up, 0, () => (disc(2.5 * px), fill("#a3adc4")));
    for (const person of people) {
      const size = personRadius(scale) * px;
      pen.globalAlpha = person.absent ? 0.35 : 1;
      at(person.x, person.y, person.posture === "lying" ? Math.PI / 2 : 0, () => {
        pen.ellipse(0, -0.8 * size, 0.9 * size, size, 0, 0, Math.PI);
        pen.closePath();
        fill(person.paint);
        stroke(COLOURS.ink, 1);
        at(0, 0.65 * size, 0, () => (disc(0.42 * size), fill(COLOURS.ink)));
      });
      pen.globalAlpha = 1;
    }
    const pose = link.latest["/tf"];
    if (pose) {
      const [long, wide, radius] = world.outline;
      const reach = Math.max(long + radius, 7 * px);
      at(robot().x, robot().y, yawOf(pose.rotation), () => {
        Object.assign(pen, { shadowColor: COLOURS.warm, shadowBlur: 16 });
        rounded(long, wide, Math.max(radius, reach - long));
        fill(COLOURS.warm);
        pen.shadowBlur = 0;
        pen.beginPath();
        line([[0.8, 0], [-0.4, 0.5], [-0.1, 0], [-0.4, -0.5]].map(([ahead, side]) => ({ x: ahead * reach, y: side * reach })));
        fill("#241a04");
      });
    }
    for (const thing of things) at(thing.x, thing.y, 0, () => (disc(thingRadius(thing, scale) * px), fill(thing.paint), stroke(COLOURS.ink, 1)));
    if (pin) at(pin.x, pin.y, 0, () => (disc(9 * px), pen.rect(-px, -px, 2 * px, 2 * px), stroke(COLOURS.ink, 2)));
    const pixel = (left, up) => [canvas.clientWidth / 2 + scale * (left - x), canvas.clientHeight / 2 - scale * (up - y)];
    writeNames(new Labels(pen), { world, robot: robot(), people, things }, scale, pixel);
  }

  function redraw() {
    if (!queued) requestAnimationFrame(draw);
    queued = true;
  }

  function choose(point) {
    if (!link.latest.session?.live) return;
    [pin, $("spot").hidden] = [point, false];
    $("go").focus({ preventScroll: true });
    redraw();
  }

  function dismiss() {
    [pin, $("spot").hidden, $("place").value] = [null, true, ""];
    canvas.focus({ preventScroll: true });
    redraw();
  }

  function zoomBy(factor) {
    zoom = Math.min(30, Math.max(1, zoom * factor));
    redraw();
  }

  function pointOf({ offsetX, offsetY }) {
    const { scale, x, y } = view();
    return { x: x + (offsetX - canvas.clientWidth / 2) / scale, y: y - (offsetY - canvas.clientHeight / 2) / scale };
  }

  canvas.onclick = (event) => choose(pointOf(event));
  canvas.onpointermove = (event) => void (canvas.title = floor ? describe(pointOf(event), link, 6 / view().scale) : "");
  canvas.onwheel = (event) => (event.preventDefault(), zoomBy(event.deltaY < 0 ? 1.15 : 1 / 1.15));
  canvas.onkeydown = (event) => {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const from = pin ?? robot();
    if (way) pin = { x: from.x + (15 * way[0]) / view().scale, y: from.y + (15 * way[1]) / view().scale };
    else if (event.key === "Enter") choose(from);
    else if (["+", "=", "-"].includes(event.key) && !event.ctrlKey && !event.metaKey) zoomBy(event.key === "-" ? 1 / 1.3 : 1.3);
    else return;
    event.preventDefault();
    redraw();
  };
  $("dismiss").onclick = dismiss;
  $("go").onclick = async () => (await link.ask({ do: "go", x: pin.x, y: pin.y })) && dismiss();
  $("spot").onsubmit = async (event) => {
    event.preventDefault();
    const answer = await link.ask({ do: "name", name: $("place").value, x: pin.x, y: pin.y });
    if (answer && !answer.kept) toast("the name lasts until this run ends. With --state, it is kept.");
    if (answer) dismiss();
  };

  for (const topic of ["/map", "/thymos/world"]) {
    link.on(topic, () => link.latest["/map"] && (floor = floorOf(link.latest["/map"], link.latest["/thymos/world"] ?? {})));
  }
  link.on("/thymos/world", ({ terrain: { columns, heights } }) => {
    const highest = heights.reduce((a, b) => Math.max(a, b), 1e-6);
    hills = columns ? bitmap(columns, heights.length / columns, (index) => [125, 190, 120, (220 * heights[index]) / highest]) : null;
  });
  link.on("/tf", ({ translation }) => {
    const moved = trail.length ? Math.hypot(translation.x - trail.at(-1).x, translation.y - trail.at(-1).y) : Infinity;
    if (moved > 0.08) trail = [...(moved > 1.5 ? [] : trail.slice(-TRAIL)), translation];
  });
  link.on("afresh", () => (trail = []));
  link.on("frame", redraw);
  new ResizeObserver(redraw).observe(canvas);
}
