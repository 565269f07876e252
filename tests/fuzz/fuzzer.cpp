// libFuzzer's entry points. EPISIAM_READER names the reader, and the first folder given gets its seeds.

#include "core/formats/files.h"
#include "tests/fuzz/readers.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>
#include <cstdint>
#include <random>

namespace {

const episiam::fuzz::Reader& chosenReader() {
    return *std::ranges::find_if(episiam::fuzz::readers(), [](const episiam::fuzz::Reader& reader) {
        return std::string_view(reader.name) == EPISIAM_READER;
    });
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    static const QCoreApplication application(*argc, *argv);
    for (const QString& argument : QCoreApplication::arguments().mid(1)) {
        if (!QFileInfo(argument).isDir())
            continue;
        int number = 0;
        for (const QByteArray& seed : episiam::fuzz::seedsOf(chosenReader()))
            if (episiam::writeFile(QString("%1/seed-%2").arg(argument).arg(++number), seed))
                qFatal("The seeds cannot be written.");
        break;
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosenReader().read({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)});
    return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

/// Often puts an awkward number in place of another, which changes of bytes seldom arrive at.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room,
                                               unsigned seed) {
    static const QList<QByteArray> awkward =
        QByteArray(
            "0 -1 1 0.5 13 32 54 60 2564 9999 65536 1e-9 1e-320 1e7 1e15 1e308 -1e308 2147483647 2147483648 "
            "4294967296 9007199254740992 99999999999999999999 null")
            .split(' ');
    std::mt19937 random(seed);
    QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const auto isNumeric = [](char c) { return (c >= '0' && c <= '9') || c == '.'; };
    const auto start =
        std::find_if(bytes.cbegin() + std::uniform_int_distribution<qsizetype>(0, bytes.size())(random),
                     bytes.cend(), isNumeric);
    const auto end = std::find_if_not(start, bytes.cend(), isNumeric);
    const QByteArray& number =
        awkward[std::uniform_int_distribution<qsizetype>(0, awkward.size() - 1)(random)];
    if (random() % 2 == 0 || start == end || size + static_cast<std::size_t>(number.size()) > room)
        return LLVMFuzzerMutate(data, size, room);
    bytes.replace(start - bytes.cbegin(), end - start, number);
    std::copy(bytes.cbegin(), bytes.cend(), data);
    return static_cast<std::size_t>(bytes.size());
}
