#pragma once

namespace stygian {

class Catalogue;
class Project;

/// The art and sound of the project's game. It lives as long as the project, and is null for a game without one.
Catalogue* catalogueOf(Project& project);

} // namespace stygian
