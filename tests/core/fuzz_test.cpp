#include "tests/fuzz/readers.h"
#include "tests/support/fixtures.h"

#include <random>

namespace episiam::test {
namespace {

TEST(Fuzzing, EverySeedIsAccepted) {
    for (const fuzz::Reader& reader : fuzz::readers()) {
        const std::vector<QByteArray> seeds = fuzz::seedsOf(reader);
        EXPECT_GE(seeds.size(), 2) << reader.name;
        for (const QByteArray& seed : seeds)
            EXPECT_TRUE(reader.read(seed)) << reader.name << ": " << seed.left(80).toStdString();
    }
}

TEST(Fuzzing, DamagedSeedsAreReadOrRefused) {
    std::mt19937 random(1);
    const auto within = [&](const QByteArray& bytes) {
        return std::uniform_int_distribution<qsizetype>(0, bytes.size() - 1)(random);
    };
    for (const fuzz::Reader& reader : fuzz::readers()) {
        const std::vector<QByteArray> seeds = fuzz::seedsOf(reader);
        int refused = 0;
        for (std::size_t trial = 0; trial < 100; ++trial) {
            QByteArray bytes = seeds.at(trial % std::max<std::size_t>(1, seeds.size()));
            const QByteArray piece = bytes.mid(within(bytes), 3);
            bytes.replace(within(bytes), 2, piece);
            EXPECT_NO_THROW(refused += reader.read(bytes) ? 0 : 1) << bytes.toStdString();
        }
        EXPECT_GT(refused, 0) << reader.name;
    }
}

} // namespace
} // namespace episiam::test
