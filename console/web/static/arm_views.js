// The tool, and what the arm's camera has seen, from above and from the side. All is in the robot's frame, in metres.
import { $, setText } from "./dom.js";

const FINGER = [0.036, 0.008], PALM = [0.04, 0.08], STEM = 0.024; // as in hal/bodies/gripper_shape.py
const MARGIN = 0.05, LEAST_SPAN = 0.22;
const RULERS = [0.5, 0.2, 0.1, 0.05, 0.02];
// Each gives a point's place to the right and upwards.
const VIEWS = {
  "arm-above": { title: "From above, ahead ↑", flat: ([x, y]) => [-y, x] },
  "arm-side": { title: "From the right, ahead →", flat: ([x, , z]) => [x, z] },
};
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]];

const along = (point, way, distance) => point.map((part, axis) => part + distance * way[axis]);
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

/** The six faces of a box, each as four corners. */
function faces(centre, axes, size) {
  const step = (point, axis, sign) => along(point, axes[axis % 3], (sign * size[axis % 3]) / 2);
  const face = (axis, side) => SQUARE.map(([u, v]) => step(step(step(centre, axis, side), axis + 1, u), axis + 2, v));
  return [0, 1, 2].flatMap((axis) => [face(axis, -1), face(axis, 1)]);
}

function thingFaces({ centre, size, yaw }) {
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  return faces(centre, [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]], size);
}

function toolFaces({ point, direction, across, opening, tool_length, finger_length, has_gripper }) {
  const axes = [cross(across, direction), across, direction];
  const length = tool_length - finger_length;
  const middle = along(point, direction, length / 2 - tool_length);
  if (!has_gripper) return { palm: faces(middle, axes, [STEM, STEM, length]), fingers: [] };
  const between = along(point, direction, -finger_length / 2);
  const finger = (side) => faces(along(between, across, (side * (opening + FINGER[1])) / 2), axes, [...FINGER, finger_length]);
  return { palm: faces(middle, axes, [...PALM, length]), fingers: [-1, 1].flatMap(finger) };
}

/** What must be in view: the tool, and the wanted thing or else the nearest. */
function pointsOfInterest({ point, direction, tool_length, target, things }) {
  const distance = (centre) => Math.hypot(...along(centre, point, -1));
  const nearest = things.map(({ centre }) => centre).sort((one, other) => distance(one) - distance(other))[0];
  return [point, along(point, direction, -tool_length), target.length ? target : (nearest ?? point)];
}

function draw(canvas, { title, flat }, tool) {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const shown = pointsOfInterest(tool).map(flat);
  const [wide, tall] = [0, 1].map((axis) => {
    const parts = shown.map((place) => place[axis]);
    const [low, high] = [Math.min(...parts), Math.max(...parts)];
    return { middle: (low + high) / 2, span: Math.max(LEAST_SPAN, high - low + 2 * MARGIN) };
  });
  const scale = Math.min(width / wide.span, height / tall.span);
  const pixel = (point) => {
    const [right, up] = flat(point);
    return [width / 2 + scale * (right - wide.middle), height / 2 - scale * (up - tall.middle)];
  };
  function paint(polygons, fill, edge = fill) {
    Object.assign(pen, { fillStyle: colour(fill), strokeStyle: colour(edge), lineJoin: "round" });
    for (const corners of polygons) {
      pen.beginPath();
      for (const corner of corners) pen.lineTo(...pixel(corner));
      pen.closePath();
      pen.fill();
      pen.stroke();
    }
  }

  const tops = tool.surfaces.map(({ height, outline }) => outline.map((corner) => [...corner, height]));
  paint(tops.reverse(), "raised", "soft");
  for (const thing of tool.things) paint(thingFaces(thing), String(thing.centre) === String(tool.target) ? "good" : "cool");
  const { palm, fingers } = toolFaces(tool);
  pen.globalAlpha = 0.25; // so that what is under the tool shows
  paint(palm, "soft");
  pen.globalAlpha = 0.6;
  paint(fingers, "warm");
  pen.globalAlpha = 1;
  for (const [point, name, radius] of [[tool.target, "good", 7], [tool.point, "ink", 2]]) {
    if (!point.length) continue;
    Object.assign(pen, { strokeStyle: colour(name), lineWidth: 2 });
    pen.beginPath();
    pen.arc(...pixel(point), radius, 0, 2 * Math.PI);
    pen.stroke();
  }
  const ruler = RULERS.find((length) => length * scale < width / 4) ?? RULERS.at(-1);
  Object.assign(pen, { fillStyle: colour("soft"), font: "11px system-ui" });
  pen.fillText(title, 6, 14);
  pen.fillText(`${100 * ruler} cm`, 6, height - 11);
  pen.fillRect(6, height - 7, ruler * scale, 2);
}

function inWords({ point, direction: [x, y, z], target, things }) {
  const signed = (amount, unit, plus, minus) => `${Math.abs(Math.round(amount))}${unit} ${Math.round(amount) < 0 ? minus : plus}`;
  const degrees = (rise, run) => (Math.atan2(rise, run) * 180) / Math.PI;
  const level = Math.hypot(x, y);
  const heading = level > 0.05 ? `, ${signed(degrees(y, x), "°", "left", "right")}` : "";
  const points = `Points ${signed(degrees(-z, level), "°", "down", "up")}${heading}`;
  if (!target.length) return `${points} · ${things.length ? "things are drawn as last seen" : "the arm's camera has seen no things"}`;
  const [ahead, left, up] = along(target, point, -1).map((part) => 100 * part);
  const way = [signed(ahead, " cm", "ahead", "back"), signed(left, "", "left", "right"), signed(up, "", "up", "down")];
  return `${points} · the thing (green) was last seen ${way.join(", ")}`;
}

export function showAim(tool) {
  $("arm-views").hidden = $("arm-aim").hidden = !tool.direction; // an older recording has none
  if (!tool.direction) return;
  setText($("arm-aim"), inWords(tool));
  for (const [id, view] of Object.entries(VIEWS)) draw($(id), view, tool);
}
