// libFuzzer's entry points. EPISIAM_READER names the reader, and the first folder given gets its seeds.

#include "core/io/files.h"
#include "tests/fuzz/readers.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>
#include <cstdint>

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
