import { library } from "../../tsup.base.ts";

export default library({
  index: "src/index.ts",
  multipart: "src/multipart/index.ts",
  testing: "src/testing/index.ts",
  xhr: "src/xhr/index.ts",
});
