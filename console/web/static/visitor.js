import { showChat } from "./chat.js";
import { showFace } from "./face.js";
import { Link } from "./link.js";

const link = new Link("visitor");
showFace(link);
showChat(link, "a visitor");
