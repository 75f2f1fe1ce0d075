LoadPackage("rustsemival");

TestDirectory(DirectoriesPackageLibrary("rustsemival", "tst"),
  rec(exitGAP := true,
      testOptions := rec(compareFunction := "uptowhitespace", width := 400)));

FORCE_QUIT_GAP(1);
