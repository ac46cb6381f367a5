import { scaling } from "../scaling.js";

export const run = (context) => scaling(["parse", "--typed"], context);
