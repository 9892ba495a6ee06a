(** Preservation: a step keeps the state conforming, and can only narrow the term's type. *)
From Jref Require Export ConformanceFacts.

Section Begin.
  Context (Γ : env) (H : heap) (Δ : variables).

  Lemma exact_fits e A : exp_type Γ Δ e A -> phrase_fits Γ Δ (Exp e) A.
  Proof. simpl. eauto. Qed.

  Lemma widened_fits e T : exp_fits Γ Δ e T -> phrase_fits Γ Δ (Exp e) (Ty T).
  Proof. intros []. simpl. eauto. Qed.

  Lemma apply_type op ps Bs R :
    operation_type Γ Δ op Bs R -> Forall2 (phrase_fits Γ Δ) ps Bs ->
    focus_type Γ H Δ (Apply op [] ps) R.
  Proof. intros. now apply type_Apply with [] Bs. Qed.

  #[local] Hint Resolve exact_fits widened_fits : core.
  #[local] Hint Constructors operation_type : core.

  Lemma begin_exp e A : exp_type Γ Δ e A -> focus_type Γ H Δ (begin (Exp e)) A.
  Proof.
    intros [|? ? []|? ? ? ? ? ? F| |? ? ? _ _ F|]; (eapply apply_type; [eauto|auto]).
    - constructor; auto. induction F; simpl map; auto.
    - induction F; cbn [map length repeat]; auto.
  Qed.

  Lemma begin_stmt s : stmt_typed Γ Δ s -> focus_type Γ H Δ (begin (Stmt s)) VoidT.
  Proof.
    intros [ss F| |? ? ? _ [| |? ? U]|? A].
    - eapply apply_type; [apply (type_Sequence _ _ (length ss))|]. induction F; constructor; now auto.
    - eapply apply_type; [eauto|auto].
    - eapply apply_type; [eauto|auto].
    - eapply apply_type; [eauto|auto].
    - eapply apply_type; [apply (type_WriteElement _ _ U)|auto].
    - eapply apply_type; [apply (type_Discard _ _ A)|auto].
  Qed.

  Lemma begin_phrase p B :
    phrase_fits Γ Δ p B -> exists A, focus_type Γ H Δ (begin p) A /\ fits Γ A B.
  Proof. destruct p; intros []; unpack; eauto using begin_exp, begin_stmt. Qed.

  Lemma begin_body_type m :
    Δ = scope (owner m) (headingA m) (localsA m) -> method_typed Γ m ->
    focus_type Γ H Δ (begin_body m) (result (headingA m)).
  Proof.
    unfold method_typed. intros <- [B R]. eapply apply_type; [apply type_Body|].
    repeat constructor; auto.
  Qed.
End Begin.

Lemma stack_narrows Γ H Δ K A R A' :
  stack_type Γ H Δ K A R -> fits Γ A' A -> exists R', stack_type Γ H Δ K A' R' /\ fits Γ R' R.
Proof.
  induction 1 as [| |? ? ? ? ? ? ? ? IH]; intros F.
  - eauto using type_empty.
  - exists R. split; auto. econstructor; eauto using fits_trans.
  - destruct (IH F) as (R' & ? & ?). eauto using type_Caller.
Qed.

(** The conclusion of preservation, for a step from the heap [H] and the type [R]. *)
Definition preserved Γ H R c : Prop :=
  grows H (heap_of c) /\ exists R', config_type Γ c R' /\ fits Γ R' R.

Lemma preserved_value Γ H H' Δ v K L A R :
  produces Γ H v A H' -> frame_conforms Γ H L Δ -> stack_type Γ H Δ K A R ->
  preserved Γ H R ⟨Value v, K, L, H'⟩.
Proof.
  intros (G & C & B & V & F) FC S. split; auto.
  destruct (stack_narrows _ _ _ _ _ _ _ S F) as (R' & ? & ?). exists R'. split; auto.
  econstructor; eauto using frame_grows, stack_grows, type_Value.
Qed.

Lemma preserved_focus Γ H Δ t K L A R :
  heap_conforms Γ H -> frame_conforms Γ H L Δ -> focus_type Γ H Δ t A -> stack_type Γ H Δ K A R ->
  preserved Γ H R ⟨t, K, L, H⟩.
Proof. split; eauto using grows_refl, type_Config. Qed.

Lemma unchanged_produces Γ H v A : heap_conforms Γ H -> conforms Γ H v A -> produces Γ H v A H.
Proof. split; auto using grows_refl. Qed.

Lemma object_at Γ H a o : heap_conforms Γ H -> nth_error H a = Some o -> object_conforms Γ H o.
Proof. apply Forall_nth_error. Qed.

(** An operation whose operands have all run. *)
Lemma ready_type Γ H Δ op vs R :
  focus_type Γ H Δ (Apply op vs []) R ->
  exists As, operation_type Γ Δ op As R /\ Forall2 (conforms Γ H) vs As.
Proof. inversion 1. unpack. rewrite app_nil_r in *. eauto. Qed.

Lemma owner_inherited Γ H a C slots D :
  conforms Γ H (Addr a) (Ty (class D)) -> nth_error H a = Some (Instance C slots) ->
  inherits Γ (Class C) (Class D).
Proof.
  intros (o & E & W)%conforms_cases F. replace o with (Instance C slots) in W by congruence.
  apply widens_iff in W as [[]|[]]; easy.
Qed.

Lemma element_narrower Γ H a U cells T :
  conforms Γ H (Addr a) (Ty (array T)) -> nth_error H a = Some (Array U cells) -> widens Γ U T.
Proof. intros [|]%conforms_array ?; unpack; congruence. Qed.

Lemma find_body_some P C sig m :
  find_body P C sig = Some m -> In m (methodsA P) /\ owner m = C /\ signature (headingA m) = sig.
Proof.
  intros [? E]%find_some. destruct (equal _ (C, sig)) as [Q|]; [|easy]. now injection Q.
Qed.

Section Preservation.
  Context (P : cprog) (PT : prog_typed P).
  Notation Γ := (envA P).

  (** The method that a call reaches has the parameter and result types of the one it names. *)
  Lemma dispatch_agrees C D h k m :
    has_method Γ (Class C) h -> nearest Γ (method_signed Γ (signature h)) C D k ->
    find_body P D (signature h) = Some m ->
    method_typed Γ m /\ inherits Γ (Class C) (Class (owner m)) /\
    param_types (headingA m) = param_types h /\ result (headingA m) = result h.
  Proof.
    intros M [Inh _]%nearest_inherits (B & <- & S)%find_body_some.
    split; [now apply PT|]. repeat split; auto; [now injection S|].
    apply (same_result Γ (env_well_formed P PT) (Class C)); auto.
    exists (Class (owner m)). split; auto. apply PT. eauto.
  Qed.

  Ltac ready FT :=
    let As := fresh in let OT := fresh in let VS := fresh "VS" in
    apply ready_type in FT as (As & OT & VS); invert OT; unpack.

  Theorem step_preserves c c' R : config_type Γ c R -> step P c c' -> preserved Γ (heap_of c) R c'.
  Proof.
    intros CT S. destruct S; simpl; inversion CT as [? ? ? ? Δ A ? HC FC FT ST]; subst; clear CT.
    - (* operand_start *)
      invert FT. unpack. edestruct begin_phrase as (B & ? & ?); [eassumption|].
      eapply preserved_focus; eauto using type_Operand.
    - (* operand_done *)
      invert FT. invert ST. eapply preserved_focus; eauto.
      apply type_Apply with (As ++ [B]) Bs; auto; [now rewrite <- app_assoc|].
      apply Forall2_app; auto. constructor; auto. now exists A.
    - (* rule_step_literal *)
      ready FT. eapply preserved_value; eauto. apply unchanged_produces, conforms_exact; auto.
      match goal with V : value_type [] _ _ |- _ => destruct V as [| |[]|]; now auto end.
    - (* rule_step_local *)
      ready FT. eapply preserved_value; eauto. apply unchanged_produces; auto.
      destruct (FC x T) as (w & ? & ?); congruence.
    - (* rule_step_assign_local *)
      ready FT. eapply preserved_value; eauto using unchanged_produces, conforms_exact.
      intros y U E. eapply holds_update; eauto. congruence.
    - (* rule_step_new *)
      ready FT. eapply preserved_value; eauto.
      apply (allocate_produces _ _ (Instance C _)), new_instance_conforms; auto. apply PT.
    - (* rule_step_field *)
      ready FT. eapply preserved_value; eauto. apply unchanged_produces; auto.
      destruct (object_at _ _ a (Instance C slots) HC) as [_ O]; auto.
      destruct (O D f T) as (w & ? & ?); eauto using owner_inherited. congruence.
    - (* rule_step_assign_field *)
      ready FT. eapply preserved_value; eauto. eapply replace_produces; eauto.
      destruct (object_at _ _ a (Instance C slots) HC) as [? O]; auto.
      split; auto. intros. eapply holds_update; eauto. congruence.
    - (* rule_step_new_array *)
      ready FT. apply Forall2_same_length in VS. rewrite map_length, repeat_length in VS. subst.
      eapply preserved_value; eauto using make_array_produces.
    - (* rule_step_element *)
      ready FT. eapply preserved_value; eauto. apply unchanged_produces; auto.
      apply conforms_fits with (Ty T); [|eapply element_narrower; eauto].
      eapply (Forall_nth_error (fun v => conforms Γ H v (Ty T))); [|eassumption].
      now apply (object_at _ _ a (Array T cells)).
    - (* rule_step_assign_element *)
      ready FT. eapply preserved_value; eauto. eapply replace_produces; eauto.
      apply Forall_replace; [now apply (object_at _ _ a (Array T cells))|].
      eapply conforms_storable; eauto using element_narrower.
    - (* rule_step_call *)
      rename h into k. ready FT.
      assert (M : has_method Γ (Class C) h)
        by (edestruct (conforms_receiver Γ H (Addr a)); eauto; unpack; congruence).
      destruct (dispatch_agrees C D h k m) as (MT & Inh & PS & RS); auto.
      eapply preserved_focus; [easy| |now apply begin_body_type|].
      + apply call_frame_conforms; [|congruence].
        exists (Ty (runtime_type (Instance C slots))). split; auto. now apply inherits_widens.
      + rewrite RS. econstructor; eauto.
    - (* body_done *)
      ready FT. eapply preserved_value; eauto using unchanged_produces.
    - (* rule_step_return *)
      invert FT. invert ST. eapply preserved_focus; eauto using type_Value.
    - (* block_done *)
      ready FT. eapply preserved_value; eauto using unchanged_produces, conforms_exact.
    - (* rule_step_if_true *)
      ready FT. eapply preserved_focus; eauto. now apply begin_stmt.
    - (* rule_step_if_false *)
      ready FT. eapply preserved_focus; eauto. now apply begin_stmt.
    - (* rule_step_discard *)
      ready FT. eapply preserved_value; eauto using unchanged_produces, conforms_exact.
    - (* rule_step_raise *)
      eauto using preserved_focus, type_Thrown.
    - (* operand_thrown *)
      invert ST. eauto using preserved_focus, type_Thrown.
    - (* rule_step_propagate *)
      invert ST. eapply preserved_focus; eauto using type_Thrown.
  Qed.

  Lemma moves_preserve c c' R : config_type Γ c R -> moves P c c' -> preserved Γ (heap_of c) R c'.
  Proof.
    intros CT [S|E]; [now apply step_preserves|].
    destruct E; invert CT; eapply preserved_focus; eauto using type_Thrown.
  Qed.

  Lemma reaches_preserves c c' :
    reaches P c c' -> forall R, config_type Γ c R -> exists R', config_type Γ c' R' /\ fits Γ R' R.
  Proof.
    induction 1 as [|c c1 c2 M _ IH]; intros R CT; eauto.
    destruct (moves_preserve _ _ _ CT M) as (_ & R1 & (R2 & ? & ?)%IH & ?). eauto using fits_trans.
  Qed.
End Preservation.

Lemma initial_type Γ e A : exp_type Γ [] e A -> config_type Γ (initial e) A.
Proof.
  intros. apply type_Config with [] A; try easy; [constructor|now apply begin_exp|constructor].
Qed.
