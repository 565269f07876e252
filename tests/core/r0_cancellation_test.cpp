#include "core/analysis/r0_formula.h"
#include "core/analysis/reproduction.h"
#include "core/expr/token_reader.h"
#include "core/symbolic/algebra.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_epidemic.h"

#include <random>

namespace episiam::test {
namespace {

/// Each of the names is a parameter, and each compartment dies at the rate mu.
std::string withDeaths(const QString& parameters, const QString& compartments, const std::string& flows) {
    QString text;
    for (double value = 0.1; const QString& name : parameters.split(' '))
        text += QString("parameter %1 = %2\n").arg(name).arg(value += 0.07);
    for (const QString& name : compartments.split(' '))
        text += QString("compartment %1 = %2\nflow %1 -> = mu * %1\n")
                    .arg(name, name == "S" ? "990" : (QString("EIJK").contains(name) ? "1 infected" : "0"));
    return (text + "let N = " + compartments.split(' ').join(" + ") + '\n').toStdString() + flows;
}

std::string r0TextOf(const std::string& text) {
    const CompiledModel model = compiled(text);
    const std::optional<Expr> formula = reproductionFormula(FlowField(model), must(model.values()));
    return formula ? toText(*formula) : "none";
}

constexpr const char* seirFlows =
    "flow S -> E = beta * S * I / N\nflow E -> I = sigma * E\nflow I -> R = gamma * I\n";

TEST(R0Cancellation, BirthsDropOutOfSeir) {
    for (const std::string births : {"L", "mu * N"})
        EXPECT_EQ(r0TextOf(withDeaths("beta sigma gamma mu L", "S E I R",
                                      "flow -> S = " + births + '\n' + seirFlows)),
                  "beta * sigma / ((sigma + mu) * (gamma + mu))");
}

TEST(R0Cancellation, TheTotalOfAVaccinatedPopulationCancels) {
    for (const std::string births : {"L", "mu * N"}) {
        const std::string flows = "flow -> S = (1 - p) * " + births + "\nflow -> V = p * " + births +
                                  "\nflow S -> V = nu * S\nflow V -> S = omega * V\n" + seirFlows;
        EXPECT_THAT(
            r0TextOf(withDeaths("beta sigma gamma mu nu omega L p", "S E I R V", flows)),
            testing::AllOf(testing::StartsWith("beta * sigma * ("), testing::HasSubstr("(mu + nu + omega)"),
                           testing::Not(testing::HasSubstr("^")), testing::Not(testing::HasSubstr("L"))));
    }
}

TEST(R0Cancellation, StagesThatAreAlikeLeaveNoTrace) {
    EXPECT_EQ(r0TextOf(withDeaths("beta gamma mu a b p", "S I J K R", R"(
flow -> S = mu * N
flow S -> I = p * beta * S * (I + J + K) / N
flow S -> J = (1 - p) * beta * S * (I + J + K) / N
flow I -> J = a * I
flow J -> K = b * J
flow I -> R = gamma * I
flow J -> R = gamma * J
flow K -> R = gamma * K
)")),
              "beta / (gamma + mu)");
}

TEST(R0Cancellation, ReachesInsideTheRootOfAHostAndItsVector) {
    EXPECT_EQ(r0TextOf(withDeaths("b gamma mu a m A L", "S I J R", R"(
compartment X = 1000
compartment Y = 0 infected
flow -> S = L
flow S -> I = b * S * Y / N
flow I -> J = a * I
flow I -> R = gamma * I
flow J -> R = gamma * J
flow -> X = A
flow X -> Y = b * X * (I + J) / N
flow X -> = m * X
flow Y -> = m * Y
)")),
              "sqrt(b^2 * mu * A / (m^2 * L * (gamma + mu)))");
}

TEST(R0Cancellation, ADifferenceIsTurnedRoundInPlaceOfALeadingMinus) {
    Algebra algebra;
    const Product a = algebra.symbol(Expr::named("a"));
    const Product b = algebra.symbol(Expr::named("b"));
    EXPECT_EQ(toText(algebra.toFormula(a / algebra.sum({b, -a}))), "a / (b - a)");
    EXPECT_EQ(toText(algebra.toFormula(-algebra.sum({a, b}))), "-(a + b)");
}

/// (x + p)(z + r) over (y + q)(z + r), each multiplied out, where p, q and r are random polynomials.
TEST(R0Cancellation, FindsAFactorThatIsHiddenOnBothSides) {
    const CompiledModel model = compiled("parameter a = 0.3\nparameter b = 0.7\nparameter c = 1.9\n"
                                         "parameter x = 0.2\nparameter y = 0.5\ncompartment S = 1");
    const std::vector<double> values = must(model.values()).parameters;
    std::mt19937 random(11);
    for (int trial = 0; trial < 200; ++trial) {
        Algebra algebra;
        std::vector<Product> symbols;
        for (const Parameter& item : model.model().parameters)
            symbols.push_back(algebra.symbol(Expr::named(item.name)));
        const auto polynomial = [&](const Product& first) {
            std::vector<Product> terms{first};
            for (int k = 0; k < 3; ++k) {
                terms.push_back(Product::constant(0.5 * static_cast<double>(1 + random() % 6)));
                for (std::size_t index = 0; index < 3; ++index)
                    terms.back() = terms.back() * symbols[index].raisedTo(static_cast<int>(random() % 2));
            }
            return terms;
        };
        const std::vector<Product> shared = polynomial(symbols[0].raisedTo(2));
        const auto timesShared = [&](const std::vector<Product>& terms) {
            std::vector<Product> products;
            for (const Product& left : terms)
                for (const Product& right : shared)
                    products.push_back(left * right);
            return algebra.sum(products);
        };
        const Product above = timesShared(polynomial(symbols[3]));
        const Product whole = above / timesShared(polynomial(symbols[4]));
        const Expr lowest = algebra.toFormula(algebra.cancelled(whole));
        ASSERT_THAT(evaluateFormula(lowest, model.model(), values, {}),
                    isCloseTo(evaluateFormula(algebra.toFormula(whole), model.model(), values, {}), 1e-10));
        // Only the shared factor has a square, and x stands once without it.
        ASSERT_EQ(toText(lowest).find('^'), std::string::npos) << toText(lowest);
        ASSERT_EQ(std::ranges::count(toText(lowest), 'x'), 1) << toText(lowest);
    }
}

TEST(R0Cancellation, TheFormulaOfARandomEpidemicGivesItsNumericalR0) {
    std::mt19937 random(5);
    int found = 0;
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        const CompiledModel model = compiled(RandomEpidemic(seed).text());
        const FlowField field(model);
        const Values usual = must(model.values());
        const std::optional<Expr> formula = reproductionFormula(field, usual);
        if (!formula)
            continue;
        ++found;
        Settings settings;
        for (const char* name : {"beta", "gamma"})
            settings[name] = model.valueOf(name, usual) * (0.5 + static_cast<double>(random()) / 0x1p32);
        const Values values = must(model.values(settings));
        const Reproduction numeric = must(reproductionNumber(field, values));
        EXPECT_THAT(evaluateFormula(must(parseFormula(toText(*formula))), model.model(), values.parameters,
                                    numeric.diseaseFree.state),
                    isCloseTo(numeric.r0, 1e-8))
            << seed;
    }
    EXPECT_GE(found, 36);
}

} // namespace
} // namespace episiam::test
