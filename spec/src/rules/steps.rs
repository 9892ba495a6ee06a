//! The rules of the machine.

rules! { Step with Check;
    /// Reads a local.
    STEP_LOCAL "step-local" [javas: stated, java: "15.2"] "σ(x) = v" => "⟨x, σ⟩ → ⟨v, σ⟩" {}
}
