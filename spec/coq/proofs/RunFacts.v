(** The step function computes the step relation, and [run] iterates it. *)
From Jref Require Export DecideFacts Run.

Lemma integers_some vs sizes : integers vs = Some sizes -> vs = map integer sizes.
Proof.
  revert sizes. induction vs as [|[[]| | |] vs IH]; simpl; intros sizes E; try easy; [now unpack|].
  destruct (integers vs); invert E. simpl. f_equal. auto.
Qed.

Lemma integers_map sizes : integers (map integer sizes) = Some sizes.
Proof. induction sizes as [|n sizes IH]; simpl; [|rewrite IH]; easy. Qed.

Lemma in_bounds_spec i cells : reflect (in_bounds i cells) (is_in_bounds i cells).
Proof.
  apply iff_reflect. unfold is_in_bounds. now rewrite andb_true_iff, Z.leb_le, Z.ltb_lt.
Qed.

Lemma sizes_spec sizes : reflect (Forall (fun n => 0 <= n)%Z sizes) (forallb (Z.leb 0) sizes).
Proof. apply iff_reflect. rewrite Forall_forall. symmetry. apply forallb_iff, Z.leb_le. Qed.

Lemma storable_spec Γ H v T : reflect (storable Γ H v T) (is_storable Γ H v T).
Proof.
  apply iff_reflect. unfold storable. destruct v as [| |a|]; simpl; try easy.
  destruct (nth_error H a) eqn:E; [rewrite does_widen_iff|]; split; eauto; congruence.
Qed.

(** Splits on the test that the step function makes first. *)
Ltac next_case :=
  match goal with
  | |- (if is_in_bounds ?i ?c then _ else _) = _ -> _ => destruct (in_bounds_spec i c)
  | |- (if is_storable ?G ?H ?v ?T then _ else _) = _ -> _ => destruct (storable_spec G H v T)
  | |- (if forallb _ ?l then _ else _) = _ -> _ => destruct (sizes_spec l)
  | |- (if (?a =? ?b)%nat then _ else _) = _ -> _ => destruct (Nat.eqb_spec a b)
  | |- match integers ?vs with _ => _ end = _ -> _ =>
      let E := fresh in destruct (integers vs) eqn:E; [apply integers_some in E as ->|]
  | |- match ?x with _ => _ end = _ -> _ => first [is_var x; destruct x|destruct x eqn:?]
  end; try discriminate.

Lemma perform_sound P K L H op vs c :
  perform P K L H op vs = Some c -> step P ⟨Apply op vs [], K, L, H⟩ c.
Proof.
  destruct op; cbv beta iota delta [perform on_instance indexed yield throw];
    repeat next_case; intros [= <-]; try (econstructor; now eauto using fails).
  - eapply rule_step_call; eauto. apply find_nearest_iff. eassumption.
  - destruct b; constructor.
Qed.

Theorem next_iff P c c' : next P c = Some c' <-> step P c c'.
Proof.
  split.
  - destruct c as [[op vs [|]|v|] K L H]; simpl; [apply perform_sound| |destruct K as [|[]]..];
      intros [= <-]; constructor.
  - intros []; try match goal with F : fails _ _ _ _ _ |- _ => destruct F end;
      cbn [next perform on_instance indexed integer]; unfold yield, throw; rewrite ?integers_map;
      try match goal with N : nearest _ _ _ _ _ |- _ => apply find_nearest_iff in N end;
      repeat match goal with
      | E : ?x = _ |- context [match ?x with _ => _ end] => rewrite E
      | |- context [is_in_bounds ?i ?c] => destruct (in_bounds_spec i c)
      | |- context [is_storable ?G ?H ?v ?T] => destruct (storable_spec G H v T)
      | |- context [forallb _ ?l] => destruct (sizes_spec l)
      | |- context [(?a =? ?b)%nat] => destruct (Nat.eqb_spec a b)
      end; easy.
Qed.

Lemma step_deterministic P c c1 c2 : step P c c1 -> step P c c2 -> c1 = c2.
Proof. rewrite <- !next_iff. congruence. Qed.

(** What an outcome says of the configuration that the run ended in. *)
Definition ends_in (P : cprog) (o : outcome) (c : config) : Prop :=
  match o with
  | Returned v H => exists L, c = ⟨Value v, [], L, H⟩
  | Threw x H => exists L, c = ⟨Thrown x, [], L, H⟩
  | OutOfFuel c' => c = c'
  | Stuck c' => c = c' /\ stuck P c
  end.

Lemma run_steps P fuel : forall c,
  exists c', clos_refl_trans_1n _ (step P) c c' /\ ends_in P (run P fuel c) c'.
Proof.
  induction fuel as [|fuel IH]; intros c.
  - exists c. split; [constructor|]. destruct c as [[] [] L H]; simpl; eauto.
  - assert (~ final c -> exists c', clos_refl_trans_1n _ (step P) c c' /\
      ends_in P match next P c with Some c1 => run P fuel c1 | None => Stuck c end c') as Go.
    { intros N. destruct (next P c) as [c1|] eqn:E.
      - apply next_iff in E. destruct (IH c1) as (c' & ? & ?). exists c'. split; auto. now right with c1.
      - exists c. repeat split; [constructor|easy|]. intros c1 S%next_iff. congruence. }
    destruct c as [[] [] L H]; try (apply Go; now inversion 1);
      eexists; (split; [left|simpl; eauto]).
Qed.

Lemma steps_reach P c c' : clos_refl_trans_1n _ (step P) c c' -> reaches P c c'.
Proof. induction 1; [left|eright; [left|]; eauto]. Qed.
