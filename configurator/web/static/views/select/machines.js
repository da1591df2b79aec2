// The machines that Select starts from. The server has their example figures; the pictures are here.

import { address } from "../../address.js";
import { get } from "../../api.js";
import { h, svg } from "../../dom.js";
import { parametersOfFile } from "./application-address.js";

// These have no example. `fields` are the keys that their form starts with.
const ONE_BEARING = { id: "bearing", name: "One bearing with a known load", fields: ["bore", "housing", "radial", "thrust", "rpm", "hours", "why_not"] };
const ANY_SHAFT = { id: "shaft", name: "Any other shaft", fields: ["bore", "housing", "rpm", "hours", "thrust", "span", "fixed_bearing", "loads"] };

const ring = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;
const block = (x, y) => `M${x - 4} ${y - 7}h8v14h3v3h-14v-3h3z`;

// Each picture is two paths: the machine, and the bearings that are to be selected.
const PICTURES = {
  bearing: ["M60 2v16m-4 -6l4 6l4 -6M18 66h84", `M26 66v-9h14l3 -17a17 17 0 0 1 34 0l3 17h14v9z${ring(60, 41, 8)}`],
  "belt-conveyor-head": [`M4 42L90 16M4 68L98 42${ring(94, 29, 13.6)}M22 32l7 -10l8 6l7 -10l9 5M60 15l18 -5m-6 -2l6 2l-4 5M112 38v4m2 6v4m-3 5v4`, ring(94, 29, 6)],
  "belt-conveyor-tail": [`M116 34H26M116 60H26${ring(26, 47, 13)}M34 4l10 20h14l10 -20M50 30l8 -3l9 3M82 24h20m-5 -4l5 4l-5 4`, ring(26, 47, 6)],
  "bucket-elevator": [`M49 14v44M71 14v44${ring(60, 14, 11)}${ring(60, 58, 11)}M49 22h-9l9 9M49 36h-9l9 9M49 50h-9l9 9M71 31h9l-9 -9M71 45h9l-9 -9M71 59h9l-9 -9`, ring(60, 14, 5)],
  "screw-conveyor": ["M4 36h112M16 18v36h88v-36M22 48l8 -24l8 24l8 -24l8 24l8 -24l8 24l8 -24l8 24l8 -24M22 6l4 10h10l4 -10M86 54v10h12v-10", box(9, 27, 7, 18) + box(104, 27, 7, 18)],
  "overhung-fan": [`M20 34h92${box(8, 6, 24, 56)}M8 16h24M8 52h24${box(102, 22, 8, 24)}M104 46v20M108 46v20M42 44h52`, block(50, 34) + block(86, 34)],
  "between-bearing-fan": [`M8 34h98${box(38, 6, 36, 56)}M56 6v56M38 16h36M38 52h36${box(106, 28, 10, 12)}`, block(20, 34) + block(92, 34)],
  "vertical-mixer": ["M60 2v56M30 26v34q0 8 8 8h44q8 0 8 -8v-34M30 36q8 -4 15 0t15 0t15 0t15 0M60 57l-16 -5v10l32 -10v10z", box(51, 5, 18, 6) + box(51, 19, 18, 6)],
  shaft: [`M8 40h104${box(54, 28, 10, 24)}${box(102, 24, 7, 32)}M59 6v18m-4 -6l4 6l4 -6M105 20v-16m-4 6l4 -6l4 6`, block(22, 40) + block(86, 40)],
};

export function machinePicture({ id }) {
  const [machine, bearings] = PICTURES[id] ?? PICTURES.shaft;
  return svg("svg", { class: "machine", viewBox: "0 0 120 70", "aria-hidden": "true" }, svg("path", { d: machine }), svg("path", { class: "selected", d: bearings }));
}

/** Each has an `id`, a `name` and `fields`. One from a starting file also has its `example` and the `notes` on it. */
export async function allMachines() {
  const withExamples = (await get("starting-points")).map(({ id, name, keys, notes }) => {
    const example = parametersOfFile(keys);
    const fields = ["bore", ...example.keys(), ...Object.keys(notes).filter((path) => !path.includes("."))];
    return { id, name, example, notes, fields };
  });
  return [ONE_BEARING, ...withExamples, ANY_SHAFT];
}

/** A file or an older link names no machine. */
export const machineOf = (given, machines) =>
  machines.find(({ id }) => id === given.get("machine")) ?? (given.has("loads") || given.has("span") ? ANY_SHAFT : ONE_BEARING);

export const machineTiles = (machines) => h("div.housings.machines", null, machines.map((machine) =>
  h("a.card", { href: address("select", { machine: machine.id }) }, machinePicture(machine), h("span", null, machine.name))));
