#include "tests/support/sbml_text.h"

namespace episiam::test::xml {
namespace {

using testing::HasSubstr;

/// The refusal, or else the notes.
std::string saidOf(const std::string& text) {
    Messages notes;
    const Result<std::string> result = importSbml(text, notes);
    std::string said = result ? "" : "refused: " + result.error().english();
    for (const Message& note : notes)
        said += note.english();
    return said;
}

std::string species(const std::string& id, double amount, bool asAmount = true) {
    return tag("species", "",
               "id='" + id + "' compartment='cell' initialAmount='" + std::to_string(amount) +
                   "' boundaryCondition='false' constant='false' hasOnlySubstanceUnits='" +
                   (asAmount ? "true'" : "false'"));
}

std::string part(const std::string& id, int count) {
    return tag("speciesReference", "",
               "species='" + id + "' constant='true' stoichiometry='" + std::to_string(count) + "'");
}

/// A is 10 and B is 0, in a cell of size 1.
std::string withReaction(const std::string& parts, const std::string& law, const std::string& more = {}) {
    return document(
        tag("listOfCompartments", "<compartment id='cell' size='1' constant='true'/>") +
        tag("listOfSpecies", species("A", 10) + species("B", 0)) + more +
        tag("listOfReactions", tag("reaction", parts + tag("kineticLaw", law), "id='r' reversible='false'")));
}

TEST(SbmlReading, RefusesWhatLibSbmlLeftOut) {
    const std::string loss = tag("listOfReactants", part("A", 1));
    EXPECT_EQ(saidOf(withReaction(loss, mathOf(ci("A")))), "");
    EXPECT_THAT(saidOf(withReaction(loss + tag("listofProducts", part("B", 1)), mathOf(ci("A")))),
                testing::ContainsRegex("^refused.*listofProducts"));
    EXPECT_THAT(saidOf(withReaction(loss, mathOf(ci("A")) +
                                              tag("listOfParameters", "<parameter id='A' value='2'/>"))),
                testing::ContainsRegex("^refused.*listOfParameters"));
    const QString whole = qs(withReaction(loss, mathOf(ci("A"))));
    EXPECT_THAT(saidOf(QString(whole).replace("id='B'", "id='B' conversionfactor='A'").toStdString()),
                testing::ContainsRegex("^refused.*conversionfactor"));
    EXPECT_THAT(saidOf(QString(whole).remove("reversible='false'").toStdString()),
                testing::AllOf(HasSubstr("reversible"), testing::Not(HasSubstr("refused"))));
}

TEST(SbmlReading, RefusesARequiredPackageOnlyIfItIsUsed) {
    const std::string body = tag("listOfParameters", variable("x"));
    for (const std::string package : {"comp", "arrays"}) {
        const std::string declared =
            QString("xmlns:p='http://www.sbml.org/sbml/level3/version1/%1/version1' p:required='1'")
                .arg(qs(package))
                .toStdString();
        EXPECT_THAT(saidOf(document(body + "<p:listOfSubmodels/>", "", declared)),
                    testing::ContainsRegex("^refused.*package"));
    }
    EXPECT_THAT(
        saidOf(document(
            body, "",
            "xmlns:comp='http://www.sbml.org/sbml/level3/version1/comp/version1' comp:required='true'")),
        testing::Not(HasSubstr("refused")));
}

TEST(SbmlReading, TakesTheUnitOfTimeOrSaysThatItCannot) {
    const std::string body = tag("listOfParameters", variable("x"));
    const auto lasting = [&](const std::string& unit) {
        return document(
            tag("listOfUnitDefinitions",
                tag("unitDefinition", tag("listOfUnits", "<unit exponent='1' " + unit + "/>"), "id='u'")) +
                body,
            "timeUnits='u'");
    };
    EXPECT_THAT(saidOf(document(body, "timeUnits='second'")), HasSubstr("1 seconds"));
    EXPECT_THAT(saidOf(lasting("kind='second' scale='2' multiplier='36'")), HasSubstr("3600 seconds"));
    EXPECT_EQ(saidOf(lasting("kind='dimensionless' scale='0' multiplier='1'")), "");
    EXPECT_EQ(imported(lasting("kind='second' scale='0' multiplier='604800'")).model().timeUnit,
              TimeUnit::Week);
}

double valueOfMath(const std::string& formula, double x) {
    return finalValue(imported(document(tag("listOfParameters", variable("x", x) + variable("y")) +
                                        tag("listOfRules", setting("assignmentRule", "y", formula)))),
                      "y", 1);
}

TEST(SbmlReading, KnowsEveryFunctionOfMathML) {
    for (const double x : {-3.5, -1.0, -0.25, 0.5, 1.0, 2.0, 30.0}) {
        const std::map<std::string, double> expected{
            {"tan", std::tan(x)},           {"cot", 1 / std::tan(x)},       {"sec", 1 / std::cos(x)},
            {"csc", 1 / std::sin(x)},       {"sinh", std::sinh(x)},         {"cosh", std::cosh(x)},
            {"tanh", std::tanh(x)},         {"coth", 1 / std::tanh(x)},     {"sech", 1 / std::cosh(x)},
            {"csch", 1 / std::sinh(x)},     {"arcsin", std::asin(x)},       {"arccos", std::acos(x)},
            {"arctan", std::atan(x)},       {"arccot", std::atan(1 / x)},   {"arcsec", std::acos(1 / x)},
            {"arccsc", std::asin(1 / x)},   {"arcsinh", std::asinh(x)},     {"arccosh", std::acosh(x)},
            {"arctanh", std::atanh(x)},     {"arccoth", std::atanh(1 / x)}, {"arcsech", std::acosh(1 / x)},
            {"arccsch", std::asinh(1 / x)}, {"ceiling", std::ceil(x)}};
        for (const auto& [function, value] : expected)
            EXPECT_THAT(valueOfMath(call(function, ci("x")), x),
                        testing::NanSensitiveDoubleNear(
                            value, std::isfinite(value) ? 1e-13 * std::abs(value) + 1e-15 : 0))
                << function << ' ' << x;
        EXPECT_EQ(valueOfMath(call("rem", ci("x") + cn(-2)), x), std::fmod(x, -2));
        EXPECT_EQ(valueOfMath(call("quotient", ci("x") + cn(2)), x), std::trunc(x / 2));
        EXPECT_EQ(valueOfMath(call("max", ci("x") + cn(0) + cn(1)), x), std::max(x, 1.0));
    }
}

TEST(SbmlReading, KnowsFactorialsOfWholeNumbers) {
    double factorial = 1;
    for (int n = 0; n <= 40; ++n) {
        factorial *= std::max(n, 1);
        EXPECT_NEAR(valueOfMath(call("factorial", ci("x")), n), factorial, n <= 15 ? 0 : 1e-12 * factorial)
            << n;
    }
    EXPECT_EQ(valueOfMath(call("factorial", cn(5)), 0), 120);
    EXPECT_TRUE(std::isnan(valueOfMath(call("factorial", ci("x")), 2.5)));
}

TEST(SbmlReading, KnowsRatesOfChange) {
    const auto rateOf = [](const std::string& id) { return tag("apply", symbol("rateOf") + ci(id)); };
    const std::string reader = tag("listOfParameters", variable("y")) +
                               tag("listOfRules", setting("assignmentRule", "y", rateOf("A")));
    EXPECT_NEAR(
        finalValue(imported(withReaction(tag("listOfReactants", part("A", 2)), mathOf(ci("A")), reader)), "y",
                   1),
        -20 * std::exp(-2), 1e-6);

    // A fixed amount of 6 in a cell of size 1 + 2t.
    const std::string growing = document(
        tag("listOfCompartments", "<compartment id='cell' size='1' constant='false'/>") +
        tag("listOfSpecies", species("A", 6, false)) + tag("listOfParameters", variable("y")) +
        tag("listOfRules", setting("rateRule", "cell", cn(2)) + setting("assignmentRule", "y", rateOf("A"))));
    EXPECT_NEAR(finalValue(imported(growing), "y", 1), -12.0 / 9, 1e-9);
    EXPECT_EQ(valueOfMath(rateOf("x"), 3), 0);
}

TEST(SbmlReading, KeepsAReactionAsOneEventOfItsOwnSize) {
    Messages notes;
    EXPECT_THAT(must(importSbml(withReaction(tag("listOfProducts", part("B", 20)), mathOf(ci("A"))), notes)),
                HasSubstr("flow r: -> B = 20 * A batch 20\n"));
    EXPECT_THAT(must(importSbml(
                    withReaction(tag("listOfProducts", part("A", 1) + part("B", 3)), mathOf(cn(5))), notes)),
                HasSubstr("let r_rate = 5\n\nflow r: -> A = r_rate\nflow r_2: -> B = 3 * r_rate batch 3\n"));
}

TEST(SbmlReading, LetsASpeciesGoBelowZeroAsSbmlDoes) {
    EXPECT_NEAR(
        finalValue(imported(withReaction(tag("listOfReactants", part("A", 1)), mathOf(cn(3)))), "A", 10), -20,
        1e-9);
}

} // namespace
} // namespace episiam::test::xml
