// The conversation, and the box to type in.
import { $, element, toast } from "./dom.js";

const KEPT = 200;
const PHOTO_SIDE = 1024;

/** A reply shows as soon as it is chosen, and not again when it is spoken. */
export function showChat(link, nameOf) {
  const list = $("chat");
  let unspoken = [];
  let added = false;
  let atEnd = true;

  function add(kind, who, text) {
    list.append(element("li", { className: kind }, who ? element("b", {}, who) : "", text));
    while (list.children.length > KEPT) list.firstChild.remove();
    added = true;
  }

  link.on("afresh", () => {
    list.replaceChildren();
    unspoken = [];
  });
  link.on("/log", ({ name, level, message, details }) => {
    const robot = link.latest["/thymos/face"]?.name;
    if (name === "Heard") add("person", nameOf(details.speaker), details.text);
    else if (name === "Replied") {
      unspoken = [...unspoken.slice(-15), details.text];
      const to = details.to && nameOf(details.to) !== "You" ? `, to ${details.to}` : "";
      add("robot", robot && robot + to, details.text);
    } else if (name === "Said") {
      const index = unspoken.indexOf(details.text);
      if (index < 0) add("robot", robot, message.startsWith("sings") ? `♪ ${details.text}` : details.text);
      else unspoken.splice(index, 1);
    } else if (level === 4) add("fault", "", `Fault: ${message}`);
    else if (level === 3 && !details.trouble) add("note", "", message);
  });
  link.on("frame", () => {
    if (added && atEnd) list.scrollTop = list.scrollHeight;
    added = false;
  });
  new ResizeObserver(() => atEnd && (list.scrollTop = list.scrollHeight)).observe(list); // as when an alert comes
  list.onscroll = () => (atEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 60);

  $("say").onsubmit = async (event) => {
    event.preventDefault();
    const text = $("words").value.trim();
    if (!text) return;
    $("words").value = "";
    atEnd = true;
    if (!(await link.ask({ do: "say", text }))) $("words").value ||= text;
  };
}

export function offerGestures(link) {
  $("praise").onclick = () => link.ask({ do: "praise" });
  $("scold").onclick = () => link.ask({ do: "scold" });
  $("choose").onclick = () => $("photo").click();
  $("photo").onchange = async () => {
    const picture = await createImageBitmap($("photo").files[0]).catch(() => null);
    $("photo").value = "";
    if (!picture) return toast("that is not a picture, or it is damaged.");
    const scale = Math.min(1, PHOTO_SIDE / Math.max(picture.width, picture.height));
    const canvas = element("canvas", { width: Math.ceil(picture.width * scale), height: Math.ceil(picture.height * scale) });
    canvas.getContext("2d").drawImage(picture, 0, 0, canvas.width, canvas.height);
    link.ask({ do: "photo", jpeg: canvas.toDataURL("image/jpeg", 0.8).split(",")[1] });
  };
  link.on("/camera", ({ data }) => {
    $("camera").src = `data:image/jpeg;base64,${data}`;
    $("view").hidden = false;
  });
}
