import { render } from "preact";
import { finishSignIn } from "./api/signIn";
import { App } from "./views/App";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/conversation.css";
import "./styles/dialogs.css";

// Keycloak sends people back to the public address alone, and files link to it.
const home = new URL(document.querySelector<HTMLMetaElement>("meta[name=public-url]")!.content);
if (home.origin === location.origin) {
  finishSignIn().then((problem) => render(<App signInProblem={problem} />, document.body));
} else {
  location.replace(home);
}
