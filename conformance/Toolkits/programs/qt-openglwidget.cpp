// Qt's newer widget, which draws to a framebuffer object that Qt then composes into the window.
#include <QApplication>
#include <QOpenGLWidget>

#include "quadrants.h"

class Quadrants : public QOpenGLWidget {
    void paintGL() override { draw_quadrants(); }
};

int main(int argc, char **argv)
{
    QApplication application(argc, argv);
    Quadrants widget;
    QObject::connect(&widget, &QOpenGLWidget::frameSwapped, [] {
        check_screen();
        QApplication::quit();
    });
    widget.resize(SIZE, SIZE);
    widget.show();
    return QApplication::exec();
}
