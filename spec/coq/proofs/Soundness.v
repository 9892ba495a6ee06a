(** Elaboration, preservation and progress, put together. *)
From Jref Require Export ElaborationTypes Progress CheckSound.

Lemma elaborated_reaches p P e A e' c :
  elab_prog p P -> elab_exp (env_of p) [] e A e' -> reaches P (initial e') c ->
  exists B, config_type (envA P) c B /\ fits (envA P) B A.
Proof.
  intros EP T%elab_exp_typed%initial_type R.
  apply (reaches_preserves P (elab_prog_typed _ _ EP) _ _ R). now destruct EP.
Qed.

Lemma elaborated_sound p P e A e' c :
  elab_prog p P -> elab_exp (env_of p) [] e A e' -> reaches P (initial e') c ->
  ~ stuck P c /\ heap_conforms (env_of p) (heap_of c).
Proof.
  intros EP EE R. destruct (elaborated_reaches _ _ _ _ _ _ EP EE R) as (B & CT & _). split.
  - intros [NotFinal NoStep].
    destruct (typed_progresses P (elab_prog_typed _ _ EP) _ _ CT) as [|[c' S]]; [auto|exact (NoStep _ S)].
  - now destruct EP, CT.
Qed.

Lemma checked_not_stuck p P C A e :
  check p = Ok P -> check_entry p C = Ok (A, e) -> forall fuel c, run P fuel (initial e) <> Stuck c.
Proof.
  intros EP%check_sound EE%check_exp_sound fuel c E.
  destruct (run_steps P fuel (initial e)) as (c' & R%steps_reach & End). rewrite E in End.
  apply (elaborated_sound _ _ _ _ _ _ EP EE R), End.
Qed.

Lemma checked_result p P C A e :
  check p = Ok P -> check_entry p C = Ok (A, e) ->
  forall fuel v H, run P fuel (initial e) = Returned v H -> conforms (env_of p) H v A.
Proof.
  intros EP%check_sound EE%check_exp_sound fuel v H E.
  destruct (run_steps P fuel (initial e)) as (c & R%steps_reach & End). rewrite E in End.
  destruct End as [L ->], (elaborated_reaches _ _ _ _ _ _ EP EE R) as (B & CT & F).
  exists B. destruct EP. split; auto. inversion CT as [? ? ? ? ? ? ? _ _ FT ST]. invert ST. now invert FT.
Qed.
