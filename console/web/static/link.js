// The connection to Thymos. It keeps the latest message of each topic, and comes back by itself when it is lost.
import { $, toast } from "./dom.js";

export class Link {
  latest = {};
  time = 0;
  #listeners = {};
  #asked = new Map();
  #count = 0;
  #socket;

  constructor(role, tab = "") {
    const query = new URLSearchParams(location.search);
    query.set("tab", tab);
    this.#connect(`${location.origin.replace(/^http/, "ws")}/feed/${role}?${query}`);
  }

  /** Besides topics there are "afresh", before the events are sent anew, and "frame", after each batch. */
  on(topic, listener) {
    (this.#listeners[topic] ??= []).push(listener);
  }

  /** An order that has no answer. Gives whether it was sent. */
  tell(order) {
    const open = this.#socket.readyState === WebSocket.OPEN;
    if (open) this.#socket.send(JSON.stringify(order));
    return open;
  }

  /** Gives the answer, which has a `refusal` if the order was not carried out. */
  request(order) {
    const id = ++this.#count;
    return new Promise((resolve) =>
      this.tell({ ...order, id }) ? this.#asked.set(id, resolve) : resolve({ refusal: "there is no connection." }),
    );
  }

  /** Gives the answer, or else tells the user why not and gives null. */
  async ask(order) {
    const answer = await this.request(order);
    if (answer.refusal) toast(answer.refusal);
    return answer.refusal ? null : answer;
  }

  #connect(url) {
    const socket = (this.#socket = new WebSocket(url));
    socket.onopen = () => this.#show(true);
    socket.onmessage = ({ data }) => this.#take(JSON.parse(data));
    socket.onclose = () => {
      this.#show(false);
      for (const resolve of this.#asked.values()) resolve({ refusal: "the connection was lost." });
      this.#asked.clear();
      setTimeout(() => this.#connect(url), 1000);
    };
  }

  #show(open) {
    Object.assign($("link"), { hidden: open, textContent: "Not connected to the robot. Trying again…" });
    document.body.classList.toggle("offline", !open);
  }

  #take(frame) {
    if ("answer" in frame) {
      this.#asked.get(frame.answer)?.(frame);
      this.#asked.delete(frame.answer);
      return;
    }
    this.#socket.send("seen");
    this.time = frame.time;
    if (frame.afresh) this.#emit("afresh");
    for (const [topic, message] of frame.news) this.latest[topic] = message;
    for (const [topic, message] of frame.news) this.#emit(topic, message);
    this.#emit("frame");
  }

  #emit(topic, message) {
    for (const listener of this.#listeners[topic] ?? []) {
      try {
        listener(message);
      } catch (error) {
        reportError(error); // and the other panels go on
      }
    }
  }
}
