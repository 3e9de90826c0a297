#include "random.h"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <vector>

struct Vec {
    double x, y, z;
};

struct Ray {
    Vec origin, direction;
};

struct Sphere {
    Vec center;
    double radius;
    Vec color;
    double shine;
};

struct Hit {
    const Sphere *sphere;
    double distance;
};

constexpr double FAR = 1e30, NEAR = 1e-6;

static Vec operator+(const Vec &a, const Vec &b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

static Vec operator-(const Vec &a, const Vec &b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

static Vec operator*(const Vec &a, double k)
{
    return {a.x * k, a.y * k, a.z * k};
}

static double dot(const Vec &a, const Vec &b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static Vec unit(const Vec &a)
{
    return a * (1 / std::sqrt(dot(a, a)));
}

static double distance_to(const Sphere &sphere, const Ray &ray)
{
    const Vec to_center = sphere.center - ray.origin;
    const double along = dot(to_center, ray.direction);
    const double square = along * along - dot(to_center, to_center) + sphere.radius * sphere.radius;
    if (square < 0)
        return FAR;
    const double distance = along - std::sqrt(square);
    return distance > NEAR ? distance : FAR;
}

static Hit nearest(const std::vector<Sphere> &spheres, const Ray &ray)
{
    Hit hit{nullptr, FAR};
    for (const Sphere &sphere : spheres) {
        const double distance = distance_to(sphere, ray);
        if (distance < hit.distance)
            hit = {&sphere, distance};
    }
    return hit;
}

static Vec trace(const std::vector<Sphere> &spheres, const Ray &ray, const Vec &light, int bounces)
{
    const auto [sphere, distance] = nearest(spheres, ray);
    if (!sphere)
        return {0.4, 0.6, 0.9};
    const Vec point = ray.origin + ray.direction * distance;
    const Vec normal = unit(point - sphere->center);
    double brightness = 0.1;
    if (!nearest(spheres, {point, light}).sphere)
        brightness += 0.9 * std::max(0.0, dot(normal, light));
    const Vec color = sphere->color * brightness;
    if (bounces == 0)
        return color;
    const Vec mirrored = ray.direction - normal * (2 * dot(ray.direction, normal));
    const Vec reflection = trace(spheres, {point, mirrored}, light, bounces - 1);
    return color * (1 - sphere->shine) + reflection * sphere->shine;
}

static double between(double low, double high)
{
    return low + (high - low) * random_below(1000) / 1000;
}

int main()
{
    int size;
    std::cin >> size;
    std::vector<Sphere> spheres{{{0, -1003, 0}, 1000, {0.8, 0.8, 0.8}, 0.2}};
    for (int i = 0; i < 30; i++) {
        const Vec center{between(-6, 6), between(-2, 5), between(8, 16)};
        const double radius = between(0.4, 1.2);
        const Vec color{between(0, 1), between(0, 1), between(0, 1)};
        spheres.push_back({center, radius, color, between(0, 0.8)});
    }
    const Vec light = unit({-1, 2, -1});
    int64_t checksum = 0;
    for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
            const Vec direction = unit({double(column) / size - 0.5, 0.5 - double(row) / size, 1});
            const Vec color = trace(spheres, {{0, 0, 0}, direction}, light, 4) * 255;
            const int pixel = int(color.x) * 65536 + int(color.y) * 256 + int(color.z);
            checksum = (checksum * 31 + pixel) % 1000000007;
        }
    }
    std::cout << checksum << '\n';
}
