import { library } from "../../tsup.base.ts";

// @tranche/log is bundled, being a development dependency: the command should not need it installed.
export default library({ index: "src/index.ts" });
