#include "core/formats/encoding.h"

#include "core/base/utf8.h"

#include <QString>
#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace episiam {
namespace {

struct Utf8Survey {
    qsizetype valid = 0; ///< Characters beyond ASCII.
    qsizetype invalid = 0;
    qsizetype firstInvalid = 0;
};

Utf8Survey surveyUtf8(const QByteArray& bytes) {
    Utf8Survey survey;
    const char* const end = bytes.cend();
    for (const char* next = bytes.cbegin(); next < end;) {
        if (static_cast<unsigned char>(*next) < 0x80) {
            ++next;
            continue;
        }
        const std::size_t size = firstCharacter({next, end}).size;
        if (size > 1)
            ++survey.valid;
        else if (survey.invalid++ == 0)
            survey.firstInvalid = next - bytes.cbegin();
        next += size;
    }
    return survey;
}

std::optional<Encoding> findUtf16(const QByteArray& bytes) {
    if (bytes.startsWith("\xFF\xFE"))
        return Encoding::Utf16LittleEndian;
    if (bytes.startsWith("\xFE\xFF"))
        return Encoding::Utf16BigEndian;
    // With no mark, the digits and line ends still put zeros in every other byte, and never in between.
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    for (qsizetype i = 0; i < sample; ++i)
        zeros.at(static_cast<std::size_t>(i % 2)) += bytes[i] == 0 ? 1 : 0;
    if (zeros[0] + zeros[1] <= sample / 20 || std::min(zeros[0], zeros[1]) > 0)
        return std::nullopt;
    return zeros[1] > 0 ? Encoding::Utf16LittleEndian : Encoding::Utf16BigEndian;
}

/// Western accents stand beside ASCII letters, and Thai letters hardly ever do.
Encoding guessCodePage(const QByteArray& bytes) {
    const auto latin = [&](qsizetype i) {
        return i >= 0 && i < bytes.size() && (bytes[i] | 0x20) >= 'a' && (bytes[i] | 0x20) <= 'z';
    };
    qsizetype balance = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i)
        if (static_cast<unsigned char>(bytes[i]) > 0xA0)
            balance += latin(i - 1) || latin(i + 1) ? -1 : 1;
    return balance >= 0 ? Encoding::Windows874 : Encoding::Windows1252;
}

} // namespace

// "cp874" would name another table, which spoils punctuation.
const char* encodingName(Encoding encoding) {
    constexpr std::array names{"UTF-8", "UTF-16LE", "UTF-16BE", "windows-874", "windows-1252"};
    return names.at(static_cast<std::size_t>(encoding));
}

Result<DecodedText> decodeText(QByteArray bytes, std::optional<Encoding> chosen) {
    const Message binary = message("not-text", "This is not a text file.");
    DecodedText text{{}, Encoding::Utf8, {}};
    if (const auto known = chosen ? chosen : findUtf16(bytes))
        text.encoding = *known;
    else if (bytes.contains('\0'))
        return binary;

    if (const Utf8Survey survey = text.encoding == Encoding::Utf8 ? surveyUtf8(bytes) : Utf8Survey();
        survey.invalid > 0) {
        if (chosen || survey.valid > survey.invalid) {
            const auto line =
                static_cast<int>(1 + QByteArrayView(bytes).first(survey.firstInvalid).count('\n'));
            return message("broken-utf8", "The text is not valid UTF-8 here. Save the file again as UTF-8.")
                .at({.line = line});
        }
        text.encoding = guessCodePage(bytes);
        text.notes.push_back(message("guessed-encoding", "The file is not Unicode, and was read as %1.")
                                 .with(encodingName(text.encoding)));
    }

    if (text.encoding == Encoding::Utf8) {
        text.utf8 = std::move(bytes);
    } else {
        QStringDecoder decoder(encodingName(text.encoding));
        if (!decoder.isValid())
            return message("no-decoder", "This system cannot read %1. Save the file again as UTF-8.")
                .with(encodingName(text.encoding));
        text.utf8 = QString(decoder(bytes)).toUtf8();
        if (text.utf8.contains('\0'))
            return binary;
    }
    if (text.utf8.startsWith("\xEF\xBB\xBF"))
        text.utf8.remove(0, 3);
    return text;
}

} // namespace episiam
