import { showChat } from "./chat.js";
import { showFace } from "./face.js";
import { Link } from "./link.js";

/** The secret by which the robot knows this tab again, after a reload or a lost connection. */
function tabKey() {
  const made = [...crypto.getRandomValues(new Uint32Array(4))].join("-");
  try {
    return (sessionStorage.thymosTab ??= made);
  } catch {
    return made; // the browser allows no storage
  }
}

const link = new Link("visitor", tabKey());
showFace(link);
showChat(link, () => "You");
