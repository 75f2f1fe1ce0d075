"""Results that cross between processes: forks, files, and SCSCP workers on the loopback address."""

import tempfile
import unittest
from pathlib import Path

from support import GAP, LOAD, PACKAGE, gap, new_names, replaced_names, run
from workers import listening_addresses, start_worker, with_checksum

TRAVEL = LOAD + 'ReadPackage("rustsemival", "tst/support/load.g");;\n'
FORK = TRAVEL + "Fork := {list, f} -> ParListByFork(list, f, rec(NumberJobs := 2));;\n"


def pickled(body):
    text = with_checksum(body)
    length = f"{len(text):X}"
    return f"RSVL{chr(len(length))}{length}{text}".encode()


class Forks(unittest.TestCase):
    def test_a_sweep_returns_semigroups_and_algebras(self):
        code = """
            algebras := Fork([7, 9], n -> CurveAlgebra_Local([x^4, x^6+x^n]));;
            List(algebras, A -> [HasSemigroupOfValues(A), TjurinaNumber(A)]);
            List(Fork([7, 9], n -> L([x^4, x^6+x^n])), MinimalGenerators);
            Fork([2, 3], n -> SemigroupOfValues(x^n+y^n)) = List([2, 3], n -> SemigroupOfValues(x^n+y^n));
        """
        expected = "[ [ true, 14 ], [ true, 16 ] ]\n[ [ 4, 6, 13 ], [ 4, 6, 15 ] ]\ntrue"
        self.assertEqual(gap(FORK + code), expected)

    def test_indeterminates_that_each_fork_makes_are_told_apart(self):
        code = """
            General := g -> GeneralPlaneBranch(NumericalSemigroup(g), x);;
            Strata := G -> DifferentialStrata(G.pols, x : assume := G.assume);;
            found := Fork([[4, 9], [5, 7]], g -> [General(g), Strata(General(g))]);;
            Difference(found[1][1].parameters, found[2][1].parameters);
            List(found, First) = List([[4, 9], [5, 7]], General);
            List(found, pair -> List(pair[2], s -> s.tjurina)) = List(found, pair -> List(Strata(pair[1]), s -> s.tjurina));
            Fork([7, 9], n -> ToricDeformation(CurveAlgebra_Local([x^4, x^6+x^n])))[2]
              = ToricDeformation(CurveAlgebra_Local([x^4, x^6+x^9]));
        """
        self.assertEqual(gap(FORK + code), "[ a19, a15, a10 ]\ntrue\ntrue\ntrue")

    def test_results_come_back_in_the_field_of_the_input(self):
        code = """
            fields := List([1, 2], _ -> AlgebraicExtension(Rationals, x^2-2));;
            Basis_ := K -> L([X(K, 1)^4, X(K, 1)^6+PrimitiveElement(K)*X(K, 1)^7], "basis");;
            Fork(fields, Basis_) = List(fields, Basis_);
            List(Fork([2, 3], n -> ParametrizationsOfBranches(y^3-n*x^3, 3)[1]), c -> c.parametrization);
            List([2, 3], n -> ParametrizationsOfBranches(y^3-n*x^3, 3)[1].parametrization);
        """
        same, forked, direct = gap(FORK + code).splitlines()
        self.assertEqual((same, forked), ("true", direct))

    def test_another_method_for_semigroups_is_left_alone(self):
        method = 'InstallMethod(IO_Pickle, [IsFile, IsNumericalSemigroup], {f, S} -> IO_Pickle(f, "theirs"));'
        ask = "IO_Unpickle(IO_Pickle(NumericalSemigroup(2, 3)));"
        self.assertEqual(gap(f'LoadPackage("io");; LoadPackage("numericalsgps");; {method}\n{LOAD}{ask}'), '"theirs"')
        self.assertEqual(gap(LOAD + method + ask), '"theirs"')


class Files(unittest.TestCase):
    def test_a_file_of_each_format_opens(self):
        code = """
            K := AlgebraicExtension(Rationals, x^2-2);; stored := IO_Unpickle(IO_File("tst/cases/format-1.pickle"));;
            HasTjurinaNumber(stored[1]) and HasSmallElements(stored[4]) and Travel.IsSame(stored, Travel.Stored(x, y, K));
        """
        self.assertEqual(gap(TRAVEL + code, cwd=PACKAGE), "true")

    def test_a_bad_file_gives_a_warning_and_spoils_no_other(self):
        whole = (PACKAGE / "tst/cases/format-1.pickle").read_bytes()
        unknown = pickled("matrix 0")
        for data, problem in [
            (unknown, "install that"),
            (pickled("list 40000000 1"), "more parts than there are"),
            (pickled("univariate 5 1 list 3 2000000 :far 0 list 1 1 list 1 1 1"), "see the option noLimits"),
            (b"RSVL", "cut short"),
            (b"RSVL\x00", "damaged"),
            (b"RSVL\x02-1", "damaged"),
            (b"RSVL\x02XY", "damaged"),
            (b"RSVL\x07FFFFFFF" + unknown, "cut short"),
            (b"RSVL\x10" + b"F" * 16, "see the option noLimits"),
            (whole[: whole.index(b"algebra")], "cut short"),
            (whole.replace(b":isLocal", b":isLocAl"), "damaged"),
            (whole.replace(b"rustsemival 1", b"rustsemival 7"), "install a newer rustsemival"),
        ]:
            with self.subTest(problem), tempfile.NamedTemporaryFile() as file:
                Path(file.name).write_bytes(data)
                code = f'IO_Unpickle(IO_File("{file.name}")); l := [1];; IO_Unpickle(IO_Pickle([l, l]));'
                self.assertRegex(gap(LOAD + code), rf"^#I  IO_Unpickle: .*{problem}\nIO_Error\n\[ \[ 1 \], \[ 1 \] \]$")

    def test_the_writer_refuses_what_the_reader_would_and_an_option_lifts_both_limits(self):
        code = """
            file := IO_WrapFD(-1, false, "");; IO_Pickle(file, [CF(10007)]);
            text := IO_Pickle([CF(10007)] : noLimits);; IO_Unpickle(text); IO_Unpickle(text : noLimits);
        """
        limit = "the conductor of a field passes the limit of 8192; see the option noLimits\nIO_Error\n"
        self.assertRegex(gap(LOAD + code), rf"^#I  IO_Pickle: .*{limit}#I  IO_Unpickle: .*{limit}\[ CF\(10007\) \]$")

    def test_a_text_past_the_limit_is_not_written(self):
        code = """
            word := ListWithIdenticalEntries(2^20, 'a');; ConvertToStringRep(word);
            RustSemivalArguments(ListWithIdenticalEntries(2^20, word));
        """
        self.assertIn("the length in bytes passes the limit", run([*GAP, "-T", "-x", "4000"], LOAD + code))

    def test_what_the_manual_says_of_the_pickles_of_io(self):
        code = """
            IO_Unpickle(ReplacedString(IO_Pickle(x^2+1911), "777", "778"));
            IO_Unpickle("CYCL\\001FFactorial(3)+10");
        """
        self.assertEqual(gap(LOAD + code), "x^2+1912\n16")


class Workers(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.ports = [start_worker(cls), start_worker(cls)]
        servers = [["localhost", port] for port in cls.ports]
        cls.client = f'{TRAVEL} LoadPackage("scscp");; SCSCPservers := {servers};;\n'.replace("'", '"')

    def test_a_sweep_gives_what_one_gap_does(self):
        code = """
            Agree := {name, lists} -> Travel.IsSame(
              ParListWithSCSCP(List(lists, list -> CallFuncList(RustSemivalArguments, list)), name),
              List(lists, list -> CallFuncList(ValueGlobal(name), list)));;
            a := X(Rationals, "a");; t := X(GF(9), "t");; K := AlgebraicExtension(Rationals, x^2-2);; s := X(K, 1);;
            curves := [[x^4, x^6+x^7], [t^4, t^6+Z(9)*t^7], [s^4, s^6+PrimitiveElement(K)*s^7], [x^2, x^4]];;
            Agree("SemigroupOfValuesOfCurve_Local", List(curves, pols -> [pols]));
            Agree("SemigroupOfValuesOfCurve_Global", List(curves, pols -> [pols, "basis"]));
            Agree("ToricDeformation", List(curves{[1 .. 3]}, pols -> [CurveAlgebra_Local(pols)]));
            Agree("SemigroupOfValues", List([2 .. 5], n -> [x^n+y^n]));
            Agree("DifferentialStrata", List([9, 11], n -> [[x^4, x^n+a*x^(n+1)], x]));
            call := RustSemivalArguments([x^4, x^6+a*x^7+x^9], x : assume := rec(nonzero := [a]));;
            plain := RustSemivalArguments([x^4, x^6+a*x^7+x^9], x);;
            List(ParListWithSCSCP([call, plain, plain, call], "SemigroupStrata_Local"), Length);
        """
        self.assertEqual(gap(self.client + code), "true\n" * 5 + "[ 1, 2, 2, 1 ]")

    def test_an_error_reaches_the_caller_and_the_worker_goes_on(self):
        code = """
            ParListWithSCSCP([RustSemivalArguments([x^-1, x])], "CurveAlgebra_Local");
            SCSCPreset();
            ParListWithSCSCP([12], "DeltaSequencesWithFrobeniusNumber");
            SCSCPreset();
            RustSemivalArguments([n -> 1]);
            ParListWithSCSCP(List([3, 5], n -> RustSemivalArguments(y^2-x^n)), "MilnorNumber");
        """
        output = run([*GAP, "-T", "-x", "4000"], self.client + code)
        self.assertRegex(
            output, r"(?s)has negative powers.*as RustSemivalArguments.*as a TruncatedSeries.*\[ 2, 4 \]\n$"
        )

    def test_only_the_named_procedures_are_offered(self):
        port = self.ports[0]
        offered = gap(self.client + f'Perform(GetAllowedHeads("localhost", {port}).scscp_transient_1, Display);')
        others = {"InfoRustSemival", "UseRustSemival", "RunRustSemivalWorker", "RustSemivalArguments"}
        others |= {"IsCurveAlgebra", "IsSemigroupOfBranches", "IsTruncatedSeries"}
        others |= {"IsPlaceOfCurve", "IsProjectivePlaneCurve"}
        others |= {"IsFunctionOnCurve", "IsIdealOfBranches", "IteratorOfNumericalSemigroupsWithGenus"}
        self.assertEqual(
            set(offered.split()), {name for name in new_names() | replaced_names() if name[0] != "_"} - others
        )

        # The last argument is a function, which a stock server would compile.
        function = "<OMBIND><OMS cd='fns1' name='lambda'/><OMBVAR><OMV name='n'/></OMBVAR><OMV name='n'/></OMBIND>"
        for name, argument, refusal in [
            ("SCSCPStopTracing", "", "unexpected_symbol"),
            ("store_session", "1", "unexpected_symbol"),
            ("MilnorNumber", "[1]", "as RustSemivalArguments"),
            ("MilnorNumber", f'OMPlainString("{function}")', "as RustSemivalArguments"),
        ]:
            call = f'EvaluateBySCSCP("{name}", [{argument}], "localhost", {port});'
            self.assertRegex(run([*GAP, "-T", "-x", "4000"], self.client + call), f"(?s)^Error.*{refusal}")

    def test_it_answers_the_questions_and_options_of_scscp(self):
        code = f"""
            port := {self.ports[0]};; cd := "scscp_transient_1";; call := [RustSemivalArguments(y^2-x^3)];;
            List(["MilnorNumber", "Exec"], name -> IsAllowedHead(cd, name, "localhost", port));
            GetSignature(cd, "MilnorNumber", "localhost", port).maxarg;
            Set(GetTransientCD(cd, "localhost", port).CDDefinitions, d -> d.Name) = GetAllowedHeads("localhost", port).(cd);
            GetServiceDescription("localhost", port).service_name = SCSCPserviceName;
            List(["object", "nothing", "deferred"], o -> EvaluateBySCSCP("MilnorNumber", call, "localhost", port : output := o).object);
            List(EvaluateBySCSCP("MilnorNumber", call, "localhost", port : debuglevel := 3).attributes, First);
        """
        expected = '[ true, false ]\n1\ntrue\ntrue\n[ 2, "procedure completed", true ]\n'
        expected += '[ "call_id", "info_runtime", "info_memory", "info_message" ]'
        self.assertEqual(gap(self.client + code), expected)

    def test_only_the_worker_itself_can_lift_its_limits(self):
        lifted = start_worker(self, before="PushOptions(rec(noLimits := true));")
        code = "t := X(Rationals, 2^20+1);; call := [RustSemivalArguments([t^2, t^5] : noLimits)];;\n"
        for port in [self.ports[0], lifted]:
            code += f'EvaluateBySCSCP("MilnorNumber", call, "localhost", {port} : noLimits).object;\n'
        self.assertRegex(run([*GAP, "-T", "-x", "4000"], self.client + code), r"(?s)^Error.*passes the limit.*\n4\n$")

    def test_it_listens_on_loopback_unless_told_otherwise(self):
        self.assertEqual(listening_addresses(self.ports[0]), ["127.0.0.1"])
        self.assertEqual(listening_addresses(start_worker(self, host=', "127.0.0.2"')), ["127.0.0.2"])

    def test_a_port_in_use_is_an_error(self):
        code = f"{LOAD} RunRustSemivalWorker({self.ports[0]});\nRunRustSemivalWorker(0);\n"
        self.assertRegex(run([*GAP, "-T"], code), r"(?s)cannot listen on 127.0.0.1.*<port> must be")
