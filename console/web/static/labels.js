// Names on a canvas, in CSS pixels. None covers another: the first to come has the room, and one with none is left out.

const LONGEST = 24; // letters
const STYLES = {
  person: { size: 13, weight: 700, colour: "#ffffff" },
  held: { size: 12, weight: 700, colour: "#ffc45e" },
  place: { size: 12, colour: "#e9ecf4" },
  dock: { size: 11, colour: "#6fd6a0" },
  room: { size: 11, weight: 600, colour: "#93a2c6", capitals: true },
  thing: { size: 11, colour: "#e9ecf4" },
  furniture: { size: 10, colour: "#cdbb9f" },
};
export const SIDES = { above: [0, -1], below: [0, 1], right: [1, 0], left: [-1, 0], on: [0, 0] };
const AROUND = [SIDES.above, SIDES.right, SIDES.left, SIDES.below, [1, -1], [-1, -1], [1, 1], [-1, 1]];

export class Labels {
  #taken = [];
  #pen;

  constructor(pen) {
    this.#pen = pen;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3, strokeStyle: "#1a202dcc" });
  }

  /** Keep the labels off a mark. */
  avoid([x, y], radius) {
    this.#taken.push([x, y, radius, radius]);
  }

  /** On the first free one of the sides of a box, whose half sizes are `gap`. Gives whether there was one. */
  put(words, kind, [x, y], { gap = [0, 0], sides = AROUND, upright = false, longest = Infinity } = {}) {
    const [pen, { size, weight = 400, colour, capitals }] = [this.#pen, STYLES[kind]];
    const letters = [...(capitals ? words.toUpperCase() : words)];
    const text = letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : letters.join("");
    pen.font = `${weight} ${size}px system-ui, sans-serif`;
    const length = pen.measureText(text).width;
    if (!text || length > longest) return false;
    const [halfX, halfY] = upright ? [size / 2, length / 2 + 1] : [length / 2 + 2, size / 2 + 0.5];
    const box = sides.map(([across, down]) => [x + across * (gap[0] + halfX), y + down * (gap[1] + halfY), halfX, halfY]).find((one) => this.#isFree(one));
    if (!box) return false;
    this.#taken.push(box);
    pen.save();
    pen.translate(box[0], box[1]);
    if (upright) pen.rotate(-Math.PI / 2);
    pen.fillStyle = colour;
    pen.strokeText(text, 0, 0.5);
    pen.fillText(text, 0, 0.5);
    pen.restore();
    return true;
  }

  #isFree([x, y, halfX, halfY]) {
    const { clientWidth, clientHeight } = this.#pen.canvas;
    if (x < halfX || y < halfY || x > clientWidth - halfX || y > clientHeight - halfY) return false;
    return !this.#taken.some((other) => Math.abs(x - other[0]) < halfX + other[2] - 0.01 && Math.abs(y - other[1]) < halfY + other[3] - 0.01);
  }
}
