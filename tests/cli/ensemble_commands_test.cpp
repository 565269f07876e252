#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

TEST(Cli, ShardsRunByGnuParallelMergeIntoTheSingleRun) {
    const Folder folder;
    const QStringList job{"sample", "policy-control", "--samples", "203", "--spread", "0.2",
                          "--of",   "Iicu,cases",     "--step",    "7",   "--seed",   "4"};
    const Outcome whole = runCli(job + QStringList{"--threads", "3"});
    ASSERT_EQ(whole.status, 0) << whole.errors.toStdString();
    const Outcome parts =
        runProgram("parallel",
                   {"--will-cite",
                    "'" EPISIAM_BIN "/episiam-cli' " + job.join(' ') + " --threads 1 --shard {}/3 > {}.json",
                    ":::", "1", "2", "3"},
                   folder.path(""));
    ASSERT_EQ(parts.status, 0) << parts.errors.toStdString();
    EXPECT_EQ(runCli({"merge", folder.path("3.json"), folder.path("1.json"), folder.path("2.json")}).out,
              whole.out);
    EXPECT_TRUE(runCli({"merge", folder.path("1.json"), folder.path("2.json")})
                    .errors.contains("each of the 3 shards"));
    EXPECT_EQ(runCli({"merge", folder.write("cut.json", contentOf(folder.path("1.json")).left(900))}).status,
              2);
}

TEST(Cli, PrccIsThatOfRegressionsOnRanksInR) {
    const Folder folder;
    const Outcome run = runCli({"prcc", "sir", "--of", "peak:I", "--vary", "beta,gamma,seed", "--samples",
                                "300", "--save-sample", folder.path("s.csv"), "--json"});
    const Outcome peer = runProgram(
        "Rscript",
        {"-e", "d <- data.frame(lapply(read.csv('s.csv'), rank)); "
               "cat(cor(resid(lm(gamma ~ beta + seed, d)), resid(lm(response ~ beta + seed, d))))"},
        folder.path(""));
    EXPECT_NEAR(run.json().object("prcc").number("gamma").value(), peer.out.toDouble(), 1e-4);
}

TEST(Cli, ControlGivesAPlanOrSaysWhyThereIsNone) {
    const QStringList question{"control", "policy-control", "--from", "291",     "--to",
                               "487",     "--every",        "7",      "--limit", "Iicu<=1920",
                               "--json",  "--limit-from"};
    const Outcome all = runCli(question + QStringList{"347"});
    EXPECT_TRUE(all.json().flag("feasible"));
    EXPECT_EQ(all.json().object("plan").numbers("u_M").size(), 28U);
    EXPECT_LT(all.json().number("sum_of_squares").value(), 2.021);
    const Outcome early = runCli(question + QStringList{"300", "--use", "u_so"});
    EXPECT_FALSE(early.json().flag("feasible", true));
    EXPECT_THAT(early.errors.toStdString(),
                testing::AllOf(testing::HasSubstr("Iicu"), testing::HasSubstr("37 days")));
}

TEST(Cli, BackAnalysisSaysWhenNothingIsAccepted) {
    const Outcome run = runCli({"back", "fractional", "--samples", "100", "--json"});
    EXPECT_EQ(run.json().number("kept"), 0);
    EXPECT_TRUE(run.errors.contains("No run was accepted"));
}

TEST(Cli, AValueThatIsSetIsNotDrawnAndAFinalCountIsExplained) {
    const Folder folder;
    const QString model = folder.write(
        "m.epi",
        "end 5\nparameter a = 1 in [0, 9]\nparameter b = 1 in [1, 2]\ncompartment x = a\ncompartment y = 0\nflow f: -> y = b\nobserve c = incidence(f)");
    const Outcome held = runCli({"sample", model, "--set", "a=4", "--of", "x", "--samples", "20"});
    EXPECT_EQ(parseColumns(held.out).at("x_2.5").back(), 4);
    EXPECT_TRUE(runCli({"sample", model, "--set", "a=4", "--vary", "a", "--samples", "20"})
                    .errors.contains("is not used"));
    EXPECT_TRUE(
        runCli({"prcc", model, "--of", "final:c", "--samples", "20"}).errors.contains("not its total"));
    EXPECT_NEAR(runCli({"prcc", model, "--of", "final:x", "--local", "--vary", "x", "--json"})
                    .json()
                    .object("local")
                    .number("x")
                    .value(),
                1, 1e-8);
}

} // namespace
} // namespace episiam::test
