/* The library hides every symbol that is not marked QDBLAS_API. */
#ifndef QDBLAS_EXPORT_H
#define QDBLAS_EXPORT_H

#if defined(__GNUC__) && !defined(_WIN32)
#define QDBLAS_API __attribute__((visibility("default")))
#define QDBLAS_HIDDEN __attribute__((visibility("hidden")))
#else
#define QDBLAS_API
#define QDBLAS_HIDDEN
#endif

#endif
