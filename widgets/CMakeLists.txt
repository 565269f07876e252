episiam_layer(figure figure USES io PUBLIC Qt6::Gui PRIVATE Qt6::Svg)
target_precompile_headers(episiam_figure PRIVATE <QCoreApplication> <QPainter> <QPalette> <algorithm> <cmath> <variant>)
