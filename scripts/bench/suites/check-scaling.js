import { scaling } from "../scaling.js";

export const run = (context) => scaling(["check", "--types-only"], context);
