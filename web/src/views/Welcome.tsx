import { beginSignIn } from "../api/signIn";
import { Logo, Problem } from "./parts";

export function Welcome({ problem }: { problem?: string }) {
  return (
    <main class="welcome">
      <Logo />
      <p>Channels and private messages, on your own server.</p>
      <Problem text={problem} />
      <button class="primary" onClick={() => beginSignIn("login")}>
        Sign in
      </button>
      <button onClick={() => beginSignIn("create")}>Create an account</button>
      <a href="/docs">API reference</a>
    </main>
  );
}
