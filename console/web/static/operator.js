import { offerDropping, showAlerts } from "./alerts.js";
import { offerArm } from "./arm.js";
import { offerGestures, showChat } from "./chat.js";
import { offerControls, offerDriving } from "./controls.js";
import { $, toast } from "./dom.js";
import { offerEditing } from "./editor.js";
import { showFace } from "./face.js";
import { showLoad } from "./household.js";
import { Link } from "./link.js";
import { showNeeds, showTimeline } from "./needs.js";
import { showPlan } from "./plan.js";
import { offerTaskForm } from "./task_form.js";
import { showTasks } from "./tasks.js";
import { showTree } from "./tree.js";

const link = new Link("operator");
const panels = [offerControls, offerDriving, showFace, offerGestures, showNeeds, showTimeline, showPlan, showLoad, showTree, offerEditing];
for (const panel of [...panels, showTasks, offerTaskForm, showAlerts, offerDropping, offerArm]) panel(link);
showChat(link, (speaker) => speaker ?? "You");

const header = document.querySelector("header"); // what gets the focus is scrolled clear of it, and of its banners
new ResizeObserver(() => document.documentElement.style.setProperty("--header-height", `${header.offsetHeight + 8}px`)).observe(header);

let scene;
for (const tabs of document.querySelectorAll(".tabs")) {
  tabs.onclick = ({ target }) => {
    if (!target.dataset.shows) return;
    for (const tab of tabs.children) {
      tab.ariaPressed = String(tab === target);
      $(tab.dataset.shows).hidden = tab !== target;
    }
    if (target.dataset.shows === "scene") {
      $("spot").hidden = true;
      scene ??= import("./scene.js").then((module) => module.showScene(link));
      scene.catch(() => toast("this browser cannot draw in 3D."));
    }
  };
}
