import { library } from "../../tsup.base.ts";

export default library({ index: "src/index.ts", lazy: "src/lazy.ts" });
