SetPackageInfo(rec(
  PackageName := "rustsemival",
  Subtitle := "Value semigroups and bases of subalgebras of K[[x]] and K[x]",
  Version := "0.1.0",
  Date := "20/12/2026",
  License := "GPL-2.0-or-later",
  Status := "dev",
  Persons := [],

  # The package has no home page yet, so this is a reserved example address.
  PackageWWWHome := "https://example.org/rustsemival/",
  README_URL := Concatenation(~.PackageWWWHome, "README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "rustsemival-", ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := Concatenation(
    "Value semigroups and bases of subalgebras of K[[x]] and K[x], plane ",
    "curve invariants and toric deformations, computed in Rust."),
  Keywords := ["numerical semigroup", "value semigroup", "SAGBI basis",
               "plane curve", "good semigroup", "toric deformation"],

  PackageDoc := rec(
    BookName := "rustsemival",
    ArchiveURLSubset := ["doc/manual"],
    HTMLStart := "doc/manual/chap0.html",
    PDFFile := "doc/manual/manual.pdf",
    SixFile := "doc/manual/manual.six",
    LongTitle := ~.Subtitle),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [["numericalsgps", ">= 1.3.0"]],
    SuggestedOtherPackages := [],
    ExternalConditions := ["Rust and a C compiler, to build the module"]),

  AvailabilityTest := function()
    if IsKernelExtensionAvailable("rustsemival") then
      return true;
    fi;
    LogPackageLoadingMessage(PACKAGE_ERROR,
      ["the kernel module is not built for this GAP.",
       "In the package's directory, run: ./configure GAPROOT && make"],
      "rustsemival");
    return false;
  end,

  BannerString := Concatenation("Loading rustsemival ", ~.Version, "\n"),
  TestFile := "tst/testall.g"));
