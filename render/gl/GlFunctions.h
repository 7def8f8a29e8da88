#pragma once

#include <QOpenGLFunctions_3_3_Core>

#include <functional>

namespace undine {

/// The functions of OpenGL 3.3 that Undine calls. Qt's own table needs a QOpenGLContext, and so a display.
class Gl {
public:
    using Resolver = std::function<QFunctionPointer(const char*)>;

    explicit Gl(Resolver resolve) : m_resolve(std::move(resolve)) {}

private:
    template <typename Result, typename... Arguments>
    using Pointer = Result(QOPENGLF_APIENTRYP)(Arguments...);

    /// Never defined: it only takes a function's type from Qt's declaration.
    template <typename Result, typename... Arguments>
    static Pointer<Result, Arguments...> pointerLike(Result (QOpenGLFunctions_3_3_Core::*)(Arguments...));

    Resolver m_resolve;

public:
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name of a member
#define UNDINE_GL_TYPE(name) decltype(pointerLike(&QOpenGLFunctions_3_3_Core::name))
#define UNDINE_GL(name) const UNDINE_GL_TYPE(name) name = reinterpret_cast<UNDINE_GL_TYPE(name)>(m_resolve(#name))
    // NOLINTEND(bugprone-macro-parentheses)
    UNDINE_GL(glActiveTexture);
    UNDINE_GL(glAttachShader);
    UNDINE_GL(glBeginQuery);
    UNDINE_GL(glBindBuffer);
    UNDINE_GL(glBindBufferBase);
    UNDINE_GL(glBindBufferRange);
    UNDINE_GL(glBindFramebuffer);
    UNDINE_GL(glBindRenderbuffer);
    UNDINE_GL(glBindTexture);
    UNDINE_GL(glBindVertexArray);
    UNDINE_GL(glBlendFunc);
    UNDINE_GL(glBlendFuncSeparate);
    UNDINE_GL(glBufferData);
    UNDINE_GL(glBufferSubData);
    UNDINE_GL(glCheckFramebufferStatus);
    UNDINE_GL(glClear);
    UNDINE_GL(glClearColor);
    UNDINE_GL(glCompileShader);
    UNDINE_GL(glCopyTexSubImage2D);
    UNDINE_GL(glCreateProgram);
    UNDINE_GL(glCreateShader);
    UNDINE_GL(glCullFace);
    UNDINE_GL(glDeleteBuffers);
    UNDINE_GL(glDeleteFramebuffers);
    UNDINE_GL(glDeleteProgram);
    UNDINE_GL(glDeleteQueries);
    UNDINE_GL(glDeleteRenderbuffers);
    UNDINE_GL(glDeleteShader);
    UNDINE_GL(glDeleteTextures);
    UNDINE_GL(glDeleteVertexArrays);
    UNDINE_GL(glDepthFunc);
    UNDINE_GL(glDepthMask);
    UNDINE_GL(glDisable);
    UNDINE_GL(glDrawArrays);
    UNDINE_GL(glDrawArraysInstanced);
    UNDINE_GL(glDrawBuffer);
    UNDINE_GL(glDrawBuffers);
    UNDINE_GL(glDrawElements);
    UNDINE_GL(glEnable);
    UNDINE_GL(glEnableVertexAttribArray);
    UNDINE_GL(glEndQuery);
    UNDINE_GL(glFinish);
    UNDINE_GL(glFlush);
    UNDINE_GL(glFramebufferRenderbuffer);
    UNDINE_GL(glFramebufferTexture2D);
    UNDINE_GL(glFramebufferTextureLayer);
    UNDINE_GL(glGenBuffers);
    UNDINE_GL(glGenFramebuffers);
    UNDINE_GL(glGenQueries);
    UNDINE_GL(glGenRenderbuffers);
    UNDINE_GL(glGenTextures);
    UNDINE_GL(glGenVertexArrays);
    UNDINE_GL(glGenerateMipmap);
    UNDINE_GL(glGetActiveUniform);
    UNDINE_GL(glGetActiveUniformsiv);
    UNDINE_GL(glGetError);
    UNDINE_GL(glGetIntegerv);
    UNDINE_GL(glGetProgramInfoLog);
    UNDINE_GL(glGetProgramiv);
    UNDINE_GL(glGetQueryObjectui64v);
    UNDINE_GL(glGetQueryiv);
    UNDINE_GL(glGetShaderInfoLog);
    UNDINE_GL(glGetShaderiv);
    UNDINE_GL(glGetString);
    UNDINE_GL(glGetUniformBlockIndex);
    UNDINE_GL(glGetUniformLocation);
    UNDINE_GL(glIsEnabled);
    UNDINE_GL(glLinkProgram);
    UNDINE_GL(glPixelStorei);
    UNDINE_GL(glPolygonMode);
    UNDINE_GL(glPolygonOffset);
    UNDINE_GL(glQueryCounter);
    UNDINE_GL(glReadBuffer);
    UNDINE_GL(glReadPixels);
    UNDINE_GL(glRenderbufferStorage);
    UNDINE_GL(glScissor);
    UNDINE_GL(glShaderSource);
    UNDINE_GL(glStencilFunc);
    UNDINE_GL(glStencilOp);
    UNDINE_GL(glTexImage2D);
    UNDINE_GL(glTexImage3D);
    UNDINE_GL(glTexParameteri);
    UNDINE_GL(glTexSubImage2D);
    UNDINE_GL(glTexSubImage3D);
    UNDINE_GL(glUniform1f);
    UNDINE_GL(glUniform1i);
    UNDINE_GL(glUniform2fv);
    UNDINE_GL(glUniform3fv);
    UNDINE_GL(glUniform4fv);
    UNDINE_GL(glUniformBlockBinding);
    UNDINE_GL(glUniformMatrix3fv);
    UNDINE_GL(glUniformMatrix4fv);
    UNDINE_GL(glUseProgram);
    UNDINE_GL(glVertexAttribDivisor);
    UNDINE_GL(glVertexAttribPointer);
    UNDINE_GL(glViewport);
#undef UNDINE_GL
#undef UNDINE_GL_TYPE
};

} // namespace undine
