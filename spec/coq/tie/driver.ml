(* Answers one request a line: [(PROGRAM)] to check it, or [(PROGRAM CLASS FUEL)] to run it as well.

   An answer's parts are separated by tabs: "rejected" and the premise that failed, or "accepted", the
   outcome, and the items of the JavaA. *)

open Sexp

(* Fuel is unary, so it is given in rounds. *)
let round : int = 1000
let one_round : Model.nat = Read.nat (Atom (string_of_int round))

let rec run (program : Model.cprog) (fuel : int) (c : Model.config) : Model.outcome =
  match Model.run program one_round c with
  | OutOfFuel later when fuel > round -> run program (fuel - round) later
  | outcome -> outcome

let outcome (source : Model.prog) (program : Model.cprog) : t list -> t = function
  | [] -> Atom "not-run"
  | [ Atom main; Atom fuel ] -> (
      match Model.check_entry source main with
      | Ok (_, entry) -> Write.outcome (run program (int_of_string fuel) (Model.initial entry))
      | Failed premise -> Write.form "no-entry" [ Atom premise ])
  | other -> unexpected "a class and fuel" (List other)

let answer : t -> t list = function
  | List (source :: how) -> (
      let source = Read.prog source in
      match Model.check source with
      | Ok program -> Atom "accepted" :: outcome source program how :: Write.prog program
      | Failed premise -> [ Atom "rejected"; Atom premise ])
  | other -> unexpected "a request" other

let () =
  try
    while true do
      print_endline (String.concat "\t" (List.map show (answer (parse (read_line ())))))
    done
  with End_of_file -> ()
