// Who and what is where, for both views of the world. An older recording has none of these topics.
import { $, setText, spoken, yawOf } from "./dom.js";

const PLAIN = { person: "#f2a0c8", thing: "#b9c4d9" };
const CARRIED_AT = 0.6; // m

export const roomsOf = (world) => world.rooms ?? [];
export const furnitureOf = (world) => world.furniture ?? [];

/** From a piece's outline, and below zero inside it. */
export function distanceTo([x, y, long, wide, radius], left, up) {
  const [beyondX, beyondY] = [Math.abs(left - x) - long, Math.abs(up - y) - wide];
  return Math.hypot(Math.max(beyondX, 0), Math.max(beyondY, 0)) + Math.min(Math.max(beyondX, beyondY), 0) - radius;
}

/** A map's cells, with the floor in place of the furniture. */
export function withoutFurniture(cells, grid, world) {
  const [columns, size, origin, yaw] = [grid.column_count, grid.cell_size.x, grid.pose.position, yawOf(grid.pose.orientation)];
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  for (const { shape } of furnitureOf(world)) {
    const [x, y] = [shape[0] - origin.x, shape[1] - origin.y];
    const reach = Math.ceil((Math.hypot(shape[2], shape[3]) + shape[4]) / size) + 1;
    const around = (middle, count) => [Math.max(0, Math.floor(middle / size) - reach), Math.min(count, Math.floor(middle / size) + reach + 1)];
    const [[left, right], [bottom, top]] = [around(x * cos + y * sin, columns), around(y * cos - x * sin, cells.length / columns)];
    for (let row = bottom; row < top; row++) {
      for (let column = left; column < right; column++) {
        const [along, up] = [(column + 0.5) * size, (row + 0.5) * size];
        if (distanceTo(shape, origin.x + along * cos - up * sin, origin.y + along * sin + up * cos) < 0.49 * size) cells[row * columns + column] = 0;
      }
    }
  }
  return cells;
}

export function peopleOf(link) {
  const poses = link.latest["/people"]?.poses ?? [];
  const { people = [], remembered = [] } = link.latest["/thymos/names"] ?? {};
  const present = poses.map(({ position: { x, y } }, index) => {
    const { name = "", wears = "", gesture = "", posture = "standing", paint = "" } = people.length === poses.length ? people[index] : {};
    const about = [wears, gesture, posture === "standing" ? "" : posture].filter(Boolean).join(", ");
    return { x, y, name, label: name, about, posture, paint: paint || PLAIN.person };
  });
  const absent = remembered.map(({ name, at: [x, y], minutes }) => {
    const label = `${name}, ${minutes < 120 ? `${Math.max(1, minutes)} min` : `${Math.floor(minutes / 60)} h`} ago`;
    return { x, y, name, label, about: "last seen here", posture: "standing", paint: PLAIN.person, absent: true };
  });
  return [...present, ...absent];
}

/** A thing's name, with its colour if another has the same name. */
function labelOf({ name, colour }, counts) {
  return spoken(colour && counts.get(name) > 1 && name && !name.includes(colour) ? `${colour} ${name}` : name);
}

/** Each at the middle of its underside. What someone has taken out of sight is left out. */
export function thingsOf(link, people) {
  const things = link.latest["/thymos/things"]?.things ?? [];
  const counts = new Map();
  for (const { name } of things) counts.set(name, (counts.get(name) ?? 0) + 1);
  const stacks = new Map();

  function carried({ holder, size }) {
    const z = stacks.get(holder) ?? CARRIED_AT;
    stacks.set(holder, z + size[2]);
    const person = people.find(({ name, absent }) => name === holder && !absent);
    const [pose, outline] = [link.latest["/tf"], link.latest["/thymos/world"]?.outline];
    if (holder !== "robot" || !pose || !outline) return person && [person.x + 0.26, person.y, z];
    const [ahead, yaw] = [outline[0] + outline[2] + 0.06, yawOf(pose.rotation)];
    return [pose.translation.x + ahead * Math.cos(yaw), pose.translation.y + ahead * Math.sin(yaw), z];
  }

  return things.flatMap((thing) => {
    const [x, y, z] = (thing.at.length ? thing.at : carried(thing)) ?? [];
    return x === undefined ? [] : [{ ...thing, x, y, z, label: labelOf(thing, counts), paint: thing.paint || PLAIN.thing }];
  });
}

export function showLoad(link) {
  link.on("/thymos/things", ({ things }) => {
    const held = things.filter(({ holder }) => holder === "robot");
    $("load").hidden = !held.length;
    setText($("load"), held.length ? `Holding: ${held.map(({ name }) => spoken(name) || "something").join(", ")}` : "");
  });
}
