// The world in 3D, with z up. It is drawn only while it shows, and only when something has moved.
import { $, cellsOf, element, spoken, yawOf } from "./dom.js";
import { furnitureOf, peopleOf, thingsOf, withoutFurniture } from "./household.js";
import { Labels, SIDES } from "./labels.js";
import * as T from "./vendor/three.js";

const WALL = 0.7; // m; low, so that the robot is not hidden
const DOUBLE_SIDED = 2;
const TALL = 1.3; // m; higher furniture is seen through
const NAMED_WITHIN = 3.5; // m of the robot, for all but people
const HEADS = { standing: 1.48, sitting: 1.05, lying: 0.15 }; // m

const paint = (colour) => new T.MeshLambertMaterial({ color: colour, side: DOUBLE_SIDED });
const upright = (geometry) => geometry.rotateX(Math.PI / 2);

function solid(geometry, colour, x = 0, y = 0, z = 0) {
  const mesh = Object.assign(new T.Mesh(geometry, paint(colour)), { castShadow: true, receiveShadow: true });
  mesh.position.set(x, y, z);
  return mesh;
}

function place(object, [x, y, z, w, ...axis]) {
  object.position.set(x, y, z);
  object.quaternion.set(...axis, w).normalize();
}

const GEOMETRIES = {
  sphere: ([radius]) => new T.SphereGeometry(radius, 20, 14),
  ellipsoid: (size) => new T.SphereGeometry(1, 20, 14).scale(...size),
  capsule: ([radius, half]) => upright(new T.CapsuleGeometry(radius, 2 * half, 6, 16)),
  cylinder: ([radius, half]) => upright(new T.CylinderGeometry(radius, radius, 2 * half, 32)),
  box: (size) => new T.BoxGeometry(...size.map((half) => 2 * half)),
  mesh(_, triangles) {
    const geometry = new T.BufferGeometry().setAttribute("position", new T.Float32BufferAttribute(triangles, 3));
    geometry.computeVertexNormals();
    return geometry;
  },
};

const outlined = ([long, wide, radius], half) => (long ? GEOMETRIES.box([long + radius, wide + radius, half]) : GEOMETRIES.cylinder([radius, half]));

/** A box for each block of occupied cells, on a floor. */
function building(grid, world) {
  const [cells, columns, size] = [withoutFurniture(cellsOf(grid), grid, world), grid.column_count, grid.cell_size.x];
  const [boxes, growing] = [[], new Map()];
  for (let row = 0; row < cells.length / columns; row++) {
    for (let column = 0, length; column < columns; column += length || 1) {
      for (length = 0; column + length < columns && cells[row * columns + column + length] === 100; ) length++;
      const below = growing.get(`${column} ${length}`);
      if (below && below.row + below.rows === row) below.rows++;
      else if (length) growing.set(`${column} ${length}`, (boxes[boxes.length] = { column, row, length, rows: 1 }));
    }
  }
  const walls = new T.InstancedMesh(new T.BoxGeometry(size, size, WALL), paint("#7d8bb0"), boxes.length);
  boxes.forEach(({ column, row, length, rows }, index) =>
    walls.setMatrixAt(index, new T.Matrix4().makeScale(length, rows, 1).setPosition((column + length / 2) * size, (row + rows / 2) * size, WALL / 2)),
  );
  const [width, depth] = [columns * size, (cells.length / columns) * size];
  const floor = Object.assign(solid(new T.PlaneGeometry(width, depth), "#3a4560", width / 2, depth / 2, -0.002), { castShadow: false });
  const group = new T.Group().add(walls, floor);
  group.position.set(grid.pose.position.x, grid.pose.position.y, 0);
  group.rotation.z = yawOf(grid.pose.orientation);
  return group;
}

function furnishings(world) {
  const { obstacles, dock, terrain: { bounds, columns, heights } } = world;
  const group = new T.Group();
  for (const { shape: [x, y, ...outline], height } of furnitureOf(world)) {
    const piece = solid(outlined(outline, height / 2), "#7d6c5a", x, y, height / 2);
    if (height > TALL) Object.assign(Object.assign(piece, { castShadow: false }).material, { transparent: true, opacity: 0.4 });
    group.add(piece);
  }
  for (const { shape: [x, y, ...outline], height } of obstacles) group.add(solid(outlined(outline, height / 2), "#a38d70", x, y, height / 2));
  if (dock.length) group.add(solid(GEOMETRIES.cylinder([0.24, 0.004]), "#6fd6a0", dock[0], dock[1]));
  if (columns) {
    const [left, bottom, right, top] = bounds;
    const ground = new T.PlaneGeometry(right - left, top - bottom, columns - 1, heights.length / columns - 1).scale(1, -1, 1);
    heights.forEach((height, index) => ground.attributes.position.setZ(index, height));
    ground.computeVertexNormals();
    group.add(Object.assign(solid(ground, "#6d9e62", (left + right) / 2, (bottom + top) / 2), { castShadow: false }));
  }
  return group;
}

/** For a robot that is simulated with no shapes of its own. */
function rover(outline) {
  const front = outline[0] + outline[2];
  const eyes = [-1, 1].map((side) => solid(GEOMETRIES.ellipsoid([0.012, 0.02, 0.03]), "#ffc45e", 0.085, 0.05 * side, 0.67));
  const head = solid(GEOMETRIES.ellipsoid([0.1, 0.14, 0.11]), "#1d2433", 0, 0, 0.66);
  return new T.Group().add(solid(outlined(outline, 0.07), "#f2a33c", 0, 0, 0.09), solid(GEOMETRIES.capsule([0.45 * front, 0.16]), "#e9ecf4", 0, 0, 0.33), head, ...eyes);
}

function figure({ posture, paint }) {
  const head = HEADS[posture] ?? HEADS.standing;
  if (posture === "lying") return new T.Group().add(solid(GEOMETRIES.capsule([0.15, 0.3]).rotateY(Math.PI / 2), paint, 0, 0, head), solid(GEOMETRIES.sphere([0.12]), "#e9ecf4", -0.57, 0, head));
  const half = (head - 0.14) / 2;
  return new T.Group().add(solid(GEOMETRIES.capsule([0.17, half - 0.17]), paint, 0, 0, half), solid(GEOMETRIES.sphere([0.12]), "#e9ecf4", 0, 0, head));
}

const block = ({ size, paint }) => new T.Group().add(solid(new T.BoxGeometry(...size), paint, 0, 0, size[2] / 2));

/** Nearer things and furniture come first, since those that find no room are left out. */
function writeNames(labels, { world, robot, people, things }, pixel) {
  const away = ({ x, y }) => Math.hypot(x - robot.x, y - robot.y);
  const nearest = (all) => all.filter((one) => away(one) < NAMED_WITHIN).sort((a, b) => away(a) - away(b));
  const put = (words, kind, { x, y, z }, sides) => labels.put(words, kind, pixel(x, y, z), { gap: [6, 5], sides });
  labels.avoid(pixel(robot.x, robot.y, 0), 16);
  for (const person of people) put(person.label, "person", { ...person, z: (HEADS[person.posture] ?? HEADS.standing) + 0.12 });
  for (const thing of nearest(things)) put(thing.label, thing.holder ? "held" : "thing", { ...thing, z: thing.z + thing.size[2] });
  const pieces = furnitureOf(world).map(({ name, shape: [x, y], height }) => ({ name, x, y, z: height }));
  for (const piece of nearest(pieces)) put(spoken(piece.name), "furniture", piece, [SIDES.on, SIDES.below]);
  const places = world.places.map(({ name, at: [x, y] }) => ({ name, x, y, z: 0 }));
  for (const place of nearest(places)) put(spoken(place.name), "room", place, [SIDES.below]);
}

function route({ poses }) {
  const points = poses.map(({ position: { x, y } }) => new T.Vector3(x, y, 0.03));
  return new T.Line(new T.BufferGeometry().setFromPoints(points), new T.LineBasicMaterial({ color: "#ffc45e" }));
}

export function showScene(link) {
  const renderer = new T.WebGLRenderer({ antialias: true });
  const [scene, camera, sun] = [new T.Scene(), new T.PerspectiveCamera(42, 1, 0.05, 300), new T.DirectionalLight("#fff4e0", 1.9)];
  const sky = new T.HemisphereLight("#dfe8ff", "#30384c", 1.7);
  sky.position.set(0, 0, 1);
  camera.up.set(0, 0, 1);
  renderer.shadowMap.enabled = sun.castShadow = true;
  Object.assign(sun.shadow.camera, { left: -2, right: 2, top: 2, bottom: -2 });
  sun.shadow.normalBias = 0.02;
  scene.background = new T.Color("#141925");
  scene.add(sky, sun, sun.target);
  $("scene").append(Object.assign(renderer.domElement, { tabIndex: 0, ariaLabel: "The robot in 3D. Shift and the arrow keys turn the view." }));
  const names = element("canvas", { className: "names", ariaHidden: "true" });
  $("scene").append(names);
  const orbit = Object.assign(new T.OrbitControls(camera, renderer.domElement), { maxPolarAngle: 1.5, keyRotateSpeed: 20 });
  orbit.listenToKeyEvents(renderer.domElement);

  const parts = {};
  let [bodies, followed, queued] = [[], null, false];

  function put(name, object) {
    parts[name]?.removeFromParent().traverse((old) => (old.geometry?.dispose(), old.material?.dispose()));
    scene.add((parts[name] = object));
  }

  function embody() {
    const { shapes = [] } = link.latest["/thymos/shapes"] ?? {};
    bodies = [];
    for (const { body, kind, size, pose, colour, triangles } of shapes) {
      const mesh = solid(GEOMETRIES[kind](size, triangles), new T.Color().setRGB(...colour, "srgb"));
      place(mesh, pose);
      (bodies[body] ??= new T.Group()).add(mesh);
    }
    put("robot", shapes.length ? new T.Group().add(...bodies.filter(Boolean)) : rover(link.latest["/thymos/world"].outline));
  }

  const makers = { "/map": (grid) => building(grid, link.latest["/thymos/world"]), "/thymos/world": furnishings, "/path": route, "/thymos/shapes": null };
  const built = {};

  /** They are built again only when their looks change, and are otherwise moved. */
  function arrange(name, all, make) {
    const looks = JSON.stringify(all.map(({ paint, posture, size }) => [paint, posture, size?.map((side) => side.toFixed(2))]));
    if (looks !== built[name]) put(name, all.reduce((group, one) => group.add(make(one)), new T.Group()));
    built[name] = looks;
    all.forEach(({ x, y, z = 0 }, index) => parts[name].children[index].position.set(x, y, z));
  }

  function pixel(x, y, z) {
    const point = new T.Vector3(x, y, z).project(camera);
    return point.z < 1 ? [((1 + point.x) / 2) * names.clientWidth, ((1 - point.y) / 2) * names.clientHeight] : [-1e4, -1e4];
  }

  function draw() {
    queued = false;
    const { translation, rotation } = link.latest["/tf"] ?? {};
    if ($("scene").hidden || !translation) return;
    for (const [topic, make] of Object.entries(makers)) {
      if (link.latest[topic] !== built[topic]) make ? put(topic, make(link.latest[topic])) : embody();
      built[topic] = link.latest[topic];
    }
    const people = peopleOf(link);
    const things = thingsOf(link, people);
    arrange("people", people.filter(({ absent }) => !absent), figure);
    arrange("things", things, block);
    const poses = link.latest["/thymos/bodies"]?.poses ?? [];
    bodies.forEach((body, index) => place(body, poses.slice(7 * index, 7 * index + 7)));
    if (!bodies.length) place(parts.robot, [translation.x, translation.y, 0, rotation.w, 0, 0, rotation.z]);
    const here = new T.Vector3(translation.x, translation.y, 0);
    if (!followed) {
      const tallest = Math.max(0.3, ...poses.filter((_, index) => index % 7 === 2));
      const [far, yaw] = [bodies.length ? 0.3 + 2 * tallest : 4.5, yawOf(rotation) - 2.3];
      orbit.target.set(0, 0, tallest / 2);
      camera.position.set(far * Math.cos(yaw), far * Math.sin(yaw), 0.8 * far);
    }
    for (const point of [camera.position, orbit.target]) point.add(here).sub(followed ?? new T.Vector3());
    followed = sun.target.position.copy(here).clone();
    sun.position.set(here.x + 2, here.y - 3, 6);
    camera.lookAt(orbit.target);
    renderer.render(scene, camera);
    [names.width, names.height] = [names.clientWidth * devicePixelRatio, names.clientHeight * devicePixelRatio];
    writeNames(new Labels(names.getContext("2d")), { world: link.latest["/thymos/world"], robot: translation, people, things }, pixel);
  }

  function redraw() {
    if (!queued) requestAnimationFrame(draw);
    queued = true;
  }

  new ResizeObserver(([{ contentRect: { width, height } }]) => {
    if (!width) return;
    renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    renderer.setSize(width, height, false);
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    redraw();
  }).observe($("scene"));
  orbit.addEventListener("change", redraw);
  for (const topic of ["/tf", "/thymos/bodies", "/people", "/thymos/names", "/thymos/things", ...Object.keys(makers)]) link.on(topic, redraw);
}
